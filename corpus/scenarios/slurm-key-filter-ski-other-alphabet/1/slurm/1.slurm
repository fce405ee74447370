{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:77:cef6:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "SKI": "+/+/+/+/+/+/+/+/+/+/+/+/+/8", "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4262814139, "prefix": "fd00:77:cef6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
