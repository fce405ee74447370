{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:6:8590:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4203419275, "prefix": "fd00:6:8590:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "asn": 4203419276, "SKI": "ehrJBtMcqJH_Sk6EZ6wTCZMkpf0", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEmJh4A8qkJ31gAk2a_osnuCoMm3Ls7s8kPj1Hklc6s_71ABJqgx1WryeTv1N5aEX2Ayfz12N3GZT4OpoIS8NxwA", "comment": "Under test" },
      { "asn": 4203419277, "SKI": "ehrJBtMcqJH_Sk6EZ6wTCZMkpf0", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEmJh4A8qkJ31gAk2a_osnuCoMm3Ls7s8kPj1Hklc6s_71ABJqgx1WryeTv1N5aEX2Ayfz12N3GZT4OpoIS8NxwA", "comment": "Under test" },
      { "asn": 4203419276, "SKI": "1eBxG7n8m2CoWE4ezPT8ElTPdmo", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEFePlPZF9t4Ik6_sOYUBY0HAkWyq6fXKMCPZ28R8t9PFnQ3GL9Tf40e4um3-6L3xhlys49v1JFdc-9QTCLE-0BA", "comment": "Under test" }
    ]
  }
}
