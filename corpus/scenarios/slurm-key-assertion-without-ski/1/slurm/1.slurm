{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:2d:9c4e:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4223913083, "prefix": "fd00:2d:9c4e:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4223913084, "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEaD-Q-TEjBexpuO4-yDCF5vfiWKLQ-Im9yf4asKaRM-ck-EjfuWQHWFvdUXzEx3IpGG5SUkqN4XSmiWNOnoK5XQ", "comment": "Under test" }
    ]
  }
}
