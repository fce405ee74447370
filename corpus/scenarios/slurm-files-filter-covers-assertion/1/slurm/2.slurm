{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "244.221.71.112/29", "comment": "Second filter" },
      { "prefix": "fd00:26:ea3a:c000::/50", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4220402652, "prefix": "244.221.71.120/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
