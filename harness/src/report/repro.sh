#!/bin/sh
# Runs a validator on the case @CASE@. It needs rsync, and no network.
#
#   ./run.sh NAME[=PATH] [ARGUMENT...]    NAME is one of @NAMES@
#   ./run.sh -- COMMAND [ARGUMENT...]     any other, with the TAL in $TAL; its standard output is taken as its payloads
#
# shellcheck disable=SC2016,SC2034 # Variables are there for the commands that adapters describe.
set -eu

fail() {
    echo "error: $*" >&2
    exit 2
}

[ $# -gt 0 ] || fail "name a validator: $0 @NAMES@, or $0 -- COMMAND"
command -v rsync >/dev/null || fail "rsync is not on PATH"
name=${1%%=*} request=$1
shift

# Started as root, rsync and some validators switch to another user, who must be able to read the copy.
umask 022
work=$(mktemp -d /tmp/rpki-repro-XXXXXX)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP
adapter_folder=$(cd "$(dirname "$0")" && pwd)
tals=$work/tals tal=$work/tals/suite.tal cache=$work/cache output=$work/output payloads=$work/stdout
profile=@PROFILE@ @VALUES@
mkdir "$tals" "$cache" "$output"
cp -R "$adapter_folder/repository" "$work/repository"
cp "$adapter_folder/suite.tal" "$tal"
printf %s @CONFIGURATION@ >"$work/rsyncd.conf"
: >"$work/rsyncd.log"
chmod -R u+w,a+rX "$work"
export RSYNC_CONNECT_PROG=@CONNECT@
export RPKI_CONFORMANCE_WORK="$work" RPKI_CONFORMANCE_REPOSITORY="$work/repository" TAL="$tal"

find_program() {
    if [ "$request" = "$name" ]; then program=$1; else program=${request#*=}; fi
    program=$(PATH=$PATH:/usr/sbin:/usr/local/sbin && command -v "$program") || fail "cannot find $name; give its path as $name=PATH"
}

hand_over() {
    if [ "$(id -u)" -eq 0 ] && id "$1" >/dev/null 2>&1; then chown "$1" "$cache" "$output" "$work/rsyncd.log"; fi
}

version() {
    "$program" "$@" 2>&1 | sed -n '1s/^[^0-9]*\([0-9][^ ]*\).*/\1/p'
}

start() {
    echo "== The validator's log"
    { env "$@" >"$work/stdout"; } 2>&1 || echo "It exited with status $?."
}

show() {
    printf '\n== Payloads of %s\n' "$1"
    grep -E "$2" "$payloads" || echo "none"
}

case $name in
@VALIDATORS@
--)
    start "$@"
    ;;
*)
    fail "there is no validator named $name; choose from @NAMES@"
    ;;
esac

grep -q 'rsync on' "$work/rsyncd.log" || find "$cache" -name '*.mft' | grep -q . || fail "the validator fetched nothing"
[ -f "$payloads" ] || fail "the validator wrote no output"
@SHOW@
