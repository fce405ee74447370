#!/bin/sh
# Starts the script that runs the chosen validator on the test case @CASE@.
#
#   ./run.sh NAME[=PATH] [ARGUMENT...]            runs scripts/run-NAME.sh
#   ./run.sh -- COMMAND [ARGUMENT...]             runs scripts/any-command.sh, for any other validator
#   ./run.sh --check NAME[=PATH] [ARGUMENT...]    runs scripts/check.sh, for `git bisect run`
set -eu

scripts=@SCRIPTS@
request=${1:-}
name=${request%%=*}
case $name in
@NAMES@) exec sh "$scripts/run-$name.sh" "$@" ;;
--) shift && exec sh "$scripts/any-command.sh" "$@" ;;
--check) shift && exec sh "$scripts/check.sh" "$@" ;;
esac
echo "error: the first argument must be a validator's name (@LIST@), -- COMMAND, or --check NAME" >&2
exit 2
