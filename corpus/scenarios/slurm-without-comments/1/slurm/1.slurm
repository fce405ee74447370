{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:35:a7ba:c000::/51" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4228130779, "prefix": "fd00:35:a7ba:e000::/51" }
    ],
    "bgpsecAssertions": []
  }
}
