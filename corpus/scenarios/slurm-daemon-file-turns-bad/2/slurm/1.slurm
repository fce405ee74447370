{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "245.39.123.112/29", "comment": "Second filter" },
      { "prefix": "192.0.2.0/33", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4221618396, "prefix": "245.39.123.120/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
