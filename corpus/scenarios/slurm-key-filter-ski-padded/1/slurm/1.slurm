{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:25:9f44:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "SKI": "d5oZlsZtkkexEkoPJ4Luqyk1mF0=", "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4219724843, "prefix": "fd00:25:9f44:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
