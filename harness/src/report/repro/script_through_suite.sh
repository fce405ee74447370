#!/bin/sh
# Runs a validator on @CASE@. That takes rpki-conformance, for its HTTPS server, its RTR client or its
# clock. It needs no network.
#
#   ./run.sh NAME[=PATH] [ARGUMENT...]            NAME is that of a built-in adapter, or of the one in the file $ADAPTER
#   ./run.sh --check NAME[=PATH] [ARGUMENT...]    exits with 1 while the bug is there, 0 when it is gone, and else 125
#
# shellcheck disable=SC2015,SC2016
set -eu

@SUITE@

[ "${1:---}" != -- ] || { echo "error: name a validator: $0 NAME[=PATH]" >&2 && exit 2; }
suite_run text '' "$@"
