#!/bin/sh
# Runs a validator on the case @CASE@. It needs rsync, and no network.
#
#   ./run.sh NAME[=PATH] [ARGUMENT...]    NAME is one of @NAMES@
#   ./run.sh -- COMMAND [ARGUMENT...]     any other, with the TAL in $TAL; its standard output is taken as its payloads
#   ./run.sh --check NAME[=PATH] [ARGUMENT...]
#                                         exits with 1 while the bug is there, 0 when it is gone, and else 125; it
#                                         needs rpki-conformance, which judges
#
# shellcheck disable=SC2015,SC2016,SC2034,SC2317,SC2329 # Variables and functions are there for what adapters describe.
set -eu

@SUITE@

fail() {
    echo "error: $*" >&2
    exit 2
}

[ $# -gt 0 ] || fail "name a validator: $0 @NAMES@, or $0 -- COMMAND"
name=${1%%=*} request=$1 usage='' success='' rejection=''
shift
[ "$(id -u)" -eq 0 ] && is_root=yes || is_root=

# They would send a validator elsewhere, or keep it from starting.
@DISTURBING@

# Started as root, rsync and some validators switch to another user, who must be able to read the copy.
umask 022
# rsync follows only some symbolic links, so the path has none.
work=$(mktemp -d "$(cd /tmp && pwd -P)/rpki-repro-XXXXXX")
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM HUP QUIT
here=$(cd "$(dirname "$0")" && pwd) start=$PWD
repository=$work/repository trust_anchor=$work/@ANCHOR@
tals=$work/tals tal=$work/tals/suite.tal cache=$work/cache output=$work/output
profile=@PROFILE@ @VALUES@ may_lack_anchor=@MAY_END@
mkdir "$tals" "$cache" "$output"
cp "$here"/@TAL@ "$tal"
printf %s @CONFIGURATION@ >"$work/rsyncd.conf"
: >"$work/rsyncd.log"
chmod -R u+w,a+rX "$work"
export RSYNC_CONNECT_PROG=@CONNECT@
export RPKI_CONFORMANCE_WORK="$work" RPKI_CONFORMANCE_REPOSITORY="$repository" TAL="$tal"

# Calls a function with each case's title, pattern of markers, type, object, issuer and CRL, and any further arguments.
each_case() {
    action=$1
    shift
@CASES@
}

find_adapter_folder() {
    adapter_folder=$(cd "$start" && cd "${ADAPTER_FOLDER:-$1}" 2>/dev/null && pwd) ||
        fail "$name needs the files beside its adapter; copy the folder $1, and name the copy in ADAPTER_FOLDER"
}

# The adapter's own path is tried first, and then its file name, since the script may have travelled.
find_program() {
    if [ "$request" != "$name" ]; then set -- "${request#*=}"; elif [ ! -x "$1" ]; then set -- "${1##*/}"; fi
    program=$(PATH=$PATH:/usr/sbin:/usr/local/sbin && command -v "$1") || fail "cannot find $name; give its path as $name=PATH"
    case $program in /*) ;; *) program=$PWD/$program ;; esac
    cd "$work"
}

find_rsync() {
    rsync=$(command -v rsync) || fail "rsync is not on PATH"
    if "$rsync" --version 2>&1 | grep -q openrsync; then
        fail "$rsync is openrsync, which ignores RSYNC_CONNECT_PROG; put the rsync of rsync.samba.org first on PATH"
    fi
}

# Lets the user that the validator switches to write its files. For *, that is the user that packages make for it.
hand_over() {
    [ -n "$is_root" ] || return 0
    [ "$1" != '*' ] || set -- "_$name" "$name"
    for user; do
        if chown "$user" "$cache" "$output" "$work/rsyncd.log" 2>/dev/null; then return; fi
    done
}

ask_usage() {
    usage=$("$@" 2>&1) || true
}

find_option() {
    printf '%s\n' "$usage" | grep -E -e "$1" || true
}

start() {
    echo "== The validator's log"
    { env "$@" >"$work/stdout"; } 2>&1 || { status=$? && echo "It exited with status $status."; }
}

require_fetch() {
    [ -z "$may_lack_anchor" ] || return 0
    grep -q 'rsync on' "$work/rsyncd.log" || find "$cache" -name '*.mft' | grep -q . || fail "the validator fetched nothing"
}

collect() {
    for file; do
        [ ! -f "$file" ] || cat "$file" >>"$work/payloads"
    done
    [ -f "$work/payloads" ] || [ -n "${status:-}" ] || fail "the validator wrote no output"
    : >>"$work/payloads"
    each_case show_payloads
}

# Output on one line is cut at each entry, so that a case shows only its own.
show_payloads() {
    printf '\n== Payloads of %s\n' "$1"
    awk '{ gsub(/}, *[{]/, "},\n{"); gsub(/\[[{]/, "[\n{"); print }' "$work/payloads" | grep -E "$2" || echo "none"
}

judge_object() {
    printf '\n== %s\n' "$1"
    type=$3 object=$work/$4 issuer=$work/$5 crl=$work/$6
    shift 6
    ask "$@" 2>&1 && status=0 || status=$?
    case " $success " in *" $status "*) echo "accepted" && return ;; esac
    case " $rejection " in *" $status "*) echo "rejected" ;; *) echo "It exited with status $status." ;; esac
}

validate() {
case $name in
@VALIDATORS@
--)
    find_rsync
    start "$@"
    require_fetch
    collect "$work/stdout"
    ;;
*)
    fail "there is no validator named $name; choose from @NAMES@"
    ;;
esac
}

# Publishes a folder under a heading, and runs the validator on the cache that it has left so far.
step() {
    # rsync skips a file that looks unchanged, and some validators do not fetch again at once.
    [ ! -d "$repository" ] || { sleep 2 && echo; }
    rm -rf "$repository" "$work/payloads" "${output:?}"/*
    cp -RL "$here/$1" "$repository"
    chmod -R u+w,a+rX "$repository"
    printf %s "$2"
    shift 2
    (validate "$@")
}

@STEPS@
