{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:75:bbd6:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4261726395, "prefix": "fd00:75:bbd6:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4261726396, "SKI": "ZJ9YK815iiELcTa7FbqTY7JRVxo", "routerPublicKey": "ZJ9YK815iiELcTa7FbqTY7JRVxo", "comment": "Under test" }
    ]
  }
}
