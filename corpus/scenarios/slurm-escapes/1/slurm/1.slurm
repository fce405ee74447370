{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:69:6718:c000::/51", "comment": "Filtre simple, \"défini\" ici \ud83d\ude00" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "\u0061sn": 4255261387, "prefix": "fd00:69:6718:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": []
  }
}
