{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "247.229.43.48/29", "comment": "Second filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4233114828, "prefix": "247.229.43.56/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
