{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:73:24d8:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4260368587, "prefix": "fd00:73:24d8:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4260368588, "SKI": "MsutNOheKfWYekHKQHFaYd-smis", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAECXR7y2SrJ5J5qNiYc57HriAeWJI5_UJddo5I7-iIefwMGVS7AftmoQee8Y3xxBbIG1nH7QNKOFuWIUeP-Owjfw==", "comment": "Under test" }
    ]
  }
}
