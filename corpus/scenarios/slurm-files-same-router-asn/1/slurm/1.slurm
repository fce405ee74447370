{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:46:3398:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4236805835, "prefix": "fd00:46:3398:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4236805836, "SKI": "kBouALlAMmhvDFO56MQRyqhsSvo", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAErpcnm6JHvA16CfV22p_SmA3yQY1KJccX_hgArPlY_SuDWocZx1BuprMgvpFlMiqKX7kMEvJrdc5juQsBx4OaoA", "comment": "Under test" }
    ]
  }
}
