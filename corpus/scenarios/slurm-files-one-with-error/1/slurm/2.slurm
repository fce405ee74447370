{
  "slurmVersion": 1, "other": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "247.136.131.48/29", "comment": "Second filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4231596748, "prefix": "247.136.131.56/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
