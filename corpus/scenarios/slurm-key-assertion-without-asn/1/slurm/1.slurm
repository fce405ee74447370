{
  "slurmVersion": 1,
  "validationOutputFilters": {
    "prefixFilters": [
      { "prefix": "fd00:6f:76b8:c000::/51", "comment": "Plain filter" }
    ],
    "bgpsecFilters": []
  },
  "locallyAddedAssertions": {
    "prefixAssertions": [
      { "asn": 4258439115, "prefix": "fd00:6f:76b8:e000::/51", "comment": "Plain assertion" }
    ],
    "bgpsecAssertions": [
      { "SKI": "uvxxZosF_VFRtcqyb_nXCemm_p4", "routerPublicKey": "MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEjc2rf10CwS-JB_zT2WH__wqp1p3hWg2f1VYfp5XNqirJsUflGfmox1uHgPgvkVYRANSyYgrMiWsXOKKYV5sr5Q", "comment": "Under test" }
    ]
  }
}
