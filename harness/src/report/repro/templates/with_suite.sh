#!/bin/sh
# Runs @VALIDATOR@ on the test case @CASE@, and prints the result. report.md describes the case.
# The case needs @REASON@, so this script calls rpki-conformance. It needs no network.
#
#   ./run.sh @USAGE@
#   ./run.sh --check NAME[=PATH] [ARGUMENT...]    runs scripts/check.sh, for `git bisect run`
#
# NAME is a validator that rpki-conformance knows, or the one that the adapter file in $ADAPTER describes.
@STARTED_AS@set -eu

validate() {
@COMMAND@
}

fail() {
    echo "error: $*" >&2
    exit 2
}

here=$(dirname "$0")
if [ "${1:-}" = --check ]; then
    shift
    exec sh "$here/scripts/check.sh" "$@"
fi

@ARGUMENTS@
validate "$@"
