{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:16:bbd0:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4211918987, "prefix": "fd00:16:bbd0:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4211918988, "SKI": "Zm9v", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE4lg3vo46_6rZU5Xw3QMWsazyM-V0GSh5Ua8oUFsNc_QABRFFAaIA4jsUoxsUgwSEG6JshEoNz7LS4dzWVowCjA", "comment": "Under test" }
    ]
  }
}
