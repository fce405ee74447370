{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:52:4a90:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4243144331, "prefix": "fd00:52:4a90:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4243144332, "SKI": "AAAAAAAAAAAAAAAAAAAAAAAAAAA", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAERGEqTeINOAf7byNACo5vS2bzBssE4CJEMx60oX2FqKvM335O2YiN-YIZGMK7Og3J-5Il0t7fyf_8AN7RGGz_jA", "comment": "Under test" }
    ]
  }
}
