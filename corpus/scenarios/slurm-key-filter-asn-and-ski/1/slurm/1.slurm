{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:2e:bce4:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": [
      { "asn": 4224504096, "SKI": "zEpas7oOC1IkU4psJXd1ELQSjSg", "comment": "Under test" }
    ]
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4224504107, "prefix": "fd00:2e:bce4:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
