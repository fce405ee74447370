{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:50:727c:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4242177515, "prefix": "fd00:50:727c:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4242177516, "SKI": "uLROqlJ62cCEMOKgGoL3E48JgFA", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEdILv_Zb1ufPE5ndPBASpdhaSzSZoo0bzWzHyRx6nw8sQ7rEb5TqgueXGU3llulC3MfQW6QqQJoyQobUQxQruAQ", "comment": "Under test" }
    ]
  }
}
