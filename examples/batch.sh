#!/usr/bin/env bash
# batch.sh TABLE.csv MODEL...: one row for each model, for a spreadsheet. A bad model gets a row with the reason.
set -euo pipefail

table=${1:?usage: batch.sh TABLE.csv MODEL...}
status=0
thread solve --split --stop-beads --to csv -o "$table" -- "${@:2}" || status=$?
case $status in
0) echo "Every model has a threading: see $table." ;;
1) echo "Some model has no threading: see the reasons in $table." ;;
*) echo "Some model could not be read or was too large, or $table could not be written." ;;
esac
exit "$status"
