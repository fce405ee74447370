validator=${1:-@DEFAULT@}
[ $# -eq 0 ] || shift
case $validator in '' | -*) fail 'name a validator, as NAME or NAME=PATH' ;; esac
suite=$(command -v "${RPKI_CONFORMANCE:-rpki-conformance}") ||
    fail 'cannot find rpki-conformance; put it on PATH, or set RPKI_CONFORMANCE to its path'

# Pass any further arguments on to the validator.
for argument; do
    shift
    set -- "$@" "--arg=${validator%%=*}=$argument"
done

adapter=${ADAPTER:-}
@OWN_ADAPTERS@if [ -n "$adapter" ]; then
    [ -f "$adapter" ] || fail "cannot find $adapter; copy that adapter's folder, and set ADAPTER to the copied file"
    set -- --adapter "$adapter" "$@"
fi
