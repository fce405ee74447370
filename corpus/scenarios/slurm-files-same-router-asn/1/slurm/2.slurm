{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "248.198.115.48/29", "comment": "Second filter" }
    ],
    "bgpsecFilters": [
      { "asn": 4236805836, "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4236805836, "prefix": "248.198.115.56/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
