{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:29:6b8e:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4221716091, "prefix": "fd00:29:6b8e:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4221716092, "SKI": "VTKG9i4oeI4JyeKwO6u_Us1pFkc", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEHC8tdGwX6YUH1UgkO5HNbm_nCCtYtcbBRGNxuaeNsJYudufJGppxWY-XyU-y7nmbPiYhfMnYkzWocEmbqiUhhw", "comment": "Under test" },
      { "asn": 4221716092, "SKI": "VTKG9i4oeI4JyeKwO6u_Us1pFkc", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEHC8tdGwX6YUH1UgkO5HNbm_nCCtYtcbBRGNxuaeNsJYudufJGppxWY-XyU-y7nmbPiYhfMnYkzWocEmbqiUhhw", "comment": "Under test" }
    ]
  }
}
