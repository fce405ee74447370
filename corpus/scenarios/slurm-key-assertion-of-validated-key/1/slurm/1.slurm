{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:73:a986:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4260640315, "prefix": "fd00:73:a986:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4260640304, "SKI": "hlPWPi4_7DjMu_gk-XyH4Wn4-dc", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEf_J1R5WFizBE2WIm9mvibSoM60Q-ppxV0Tebi_pgGipA7M5KJc-aTWknNvhzEMz7LLex3UCsUil4pu8aX4RtIA", "comment": "Under test" }
    ]
  }
}
