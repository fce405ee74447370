#!/bin/sh
# Tells whether a validator has the bug that the test case @CASE@ shows. rpki-conformance judges the result.
#
#   ./run.sh --check NAME[=PATH] [ARGUMENT...]
#
# The exit status suits `git bisect run`: 1 if the bug is there, 0 if it is gone, 125 if this build cannot be tested.
set -eu

validate() {
@COMMAND@
}

fail() {
    echo "error: $*" >&2
    exit 125
}

here=$(dirname "$0")/..
@ARGUMENTS@
results=$(mktemp) || exit 125
trap 'rm -f "$results"' EXIT

# Exit status 1 only means that there are findings.
validate "$@" || [ $? -eq 1 ] || exit 125
"$suite" report --verbose "$results" || true

# The results file has one line for each case and each finding.
printf '\n== The result as JSON, with all payloads\n'
grep -F -e @CASE_LINE@ "$results" || exit 125
if @HAS_BUG@; then
    echo "The bug is there."
    exit 1
fi
if grep -F -e @CASE_LINE@ "$results" | grep -Eq '"outcome":"(unsupported|unobservable)"'; then
    echo "This build cannot be tested with this case."
    exit 125
fi
echo "The bug is gone."
