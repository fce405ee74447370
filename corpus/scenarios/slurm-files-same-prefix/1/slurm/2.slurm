{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "240.191.221.176/29", "comment": "Second filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4203143532, "prefix": "240.191.221.184/29", "comment": "Second assertion" },
      { "asn": 4203143532, "prefix": "fd00:5:feec:e000::/51", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
