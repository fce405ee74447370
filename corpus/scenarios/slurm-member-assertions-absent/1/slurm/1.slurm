{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:5d:c1f0:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  }
}
