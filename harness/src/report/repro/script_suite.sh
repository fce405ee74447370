# Has rpki-conformance run a validator on this folder: suite_run FORMAT FILE NAME[=PATH] [ARGUMENT...]
suite_run() {
    suite=$(command -v "${RPKI_CONFORMANCE:-rpki-conformance}") || {
        echo "error: put rpki-conformance on PATH, or its path in RPKI_CONFORMANCE; README.md says how to do without" >&2
        return 2
    }
    format=$1 file=$2 request=$3
    shift 3
    for argument; do
        shift
        set -- "$@" "--arg=${request%%=*}=$argument"
    done
    case ${request%%=*} in
@ADAPTERS@
    *) adapter=${ADAPTER:-} ;;
    esac
    [ -z "$adapter" ] || [ -f "$adapter" ] || {
        echo "error: there is no $adapter; copy that adapter with the files beside it, and name the copy in ADAPTER" >&2
        return 2
    }
    "$suite" run --corpus "$(dirname "$0")" --profile @PROFILE@ --transport @TRANSPORT@ --verbose --format "$format" \
        ${file:+--output "$file"} ${adapter:+--adapter "$adapter"} --validator "$request" "$@"
}

# The statuses are those of `git bisect run`.
if [ "${1:-}" = --check ]; then
    shift
    [ "${1:---}" != -- ] || { echo "error: name a validator: $0 --check NAME[=PATH]" >&2 && exit 125; }
    results=$(mktemp) || exit 125
    trap 'rm -f "$results"' EXIT
    suite_run json "$results" "$@" || [ $? -eq 1 ] || exit 125
    "$suite" report --verbose "$results" || true
    printf '\n== The result, with all payloads\n'
    grep -F -e @CASE_LINE@ "$results" || exit 125
    grep -F -e @CASE_LINE@ "$results" | grep -Eq '"outcome":"(unsupported|unobservable)"' && untold=yes || untold=
    if grep -F -e @LOOKED_FOR@ "$results" | grep -Eq -e @BUG@; then
        echo "The bug is there." && exit 1
    elif [ -n "$untold" ]; then
        echo "This build cannot tell." && exit 125
    fi
    echo "The bug is gone." && exit 0
fi
