{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "248.23.23.176/29", "comment": "Second filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4233932780, "prefix": "248.23.23.184/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
