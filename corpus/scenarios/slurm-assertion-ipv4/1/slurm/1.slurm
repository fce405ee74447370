{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:56:371e:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4245201659, "prefix": "fd00:56:371e:e000::/51", "comment": "Plain assertion" },
      { "asn": 4245201660, "prefix": "250.198.227.248/29", "comment": "Under test" }
    ],
    "bgpsecAssertions": []
  }
}
