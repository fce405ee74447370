{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "240.218.160.176/29", "comment": "Second filter" },
      { "prefix": "fd00:6:d504:8000::/50", "comment": "Under test" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4203581996, "prefix": "240.218.160.184/29", "comment": "Second assertion" }
    ],
    "bgpsecAssertions": []
  }
}
