name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # The validators are installed from Debian 12.
    container: rust:1.95-bookworm
    steps:
      - uses: actions/checkout@v6
      - uses: actions/cache@v5
        with:
          path: |
            /usr/local/bin/routinator*
            ~/.cache/rpki-conformance
          key: ci-${{ hashFiles('Cargo.lock', 'scripts/install-validators') }}
      - run: .ci/run
