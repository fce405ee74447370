#!/bin/sh
# Runs a validator on @CASE@. That takes an HTTPS server, which rpki-conformance has. It needs no network.
#
#   ./run.sh NAME[=PATH] [ARGUMENT...]    NAME is that of a built-in adapter, or of the one in the file $ADAPTER
set -eu

[ "${1:---}" != -- ] || { echo "error: name a validator: $0 NAME[=PATH]" >&2 && exit 2; }
suite=$(command -v "${RPKI_CONFORMANCE:-rpki-conformance}") || {
    echo "error: put rpki-conformance on PATH, or its path in RPKI_CONFORMANCE; README.md says how to do without" >&2
    exit 2
}
request=$1
shift
for argument; do
    shift
    set -- "$@" "--arg=${request%%=*}=$argument"
done
exec "$suite" run --corpus "$(dirname "$0")" --profile @PROFILE@ --transport @TRANSPORT@ --verbose \
    ${ADAPTER:+--adapter "$ADAPTER"} --validator "$request" "$@"
