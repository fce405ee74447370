{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:27:a9b0:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4220794763, "prefix": "fd00:27:a9b0:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4220794764, "SKI": "0MvrZRAnqhsIt1q4t03svj0xMIU", "comment": "Under test" }
    ]
  }
}
