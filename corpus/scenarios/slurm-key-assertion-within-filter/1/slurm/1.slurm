{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:2e:8b08:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "asn": 4224401996, "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4224401995, "prefix": "fd00:2e:8b08:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4224401996, "SKI": "5-kpRJ0vsHmkt8se_OgkuFgwy8Y", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEympK6bZnAMag29VS-VswAF17GPZrJbkgnpmxPLzvxPPQ_WyOcZGfTqi3-hTnWfojKFr3neJm7eu-uLa9V5XYeg", "comment": "Under test" }
    ]
  }
}
