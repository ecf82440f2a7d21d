#!/usr/bin/env bash
# Solves every graph that nauty-geng makes, in shards that GNU parallel spreads over cores and machines.
#
#   sweep.sh [-s SHARDS] [-H HOSTS] FOLDER GENG_ARGUMENT...
#   sweep.sh -s 1000 -H hosts.txt sweep-11 -c -d2 11
#
# The merged table is FOLDER/all.csv. After an interruption or a failure, the same command does what is left.
# HOSTS is a file with one ssh login a line, or ":" for this machine. Each needs thread and nauty-geng.
set -euo pipefail

die() {
    echo "sweep.sh: $*" >&2
    exit 2
}

shards=100
hosts=()
while getopts s:H: option; do
    case $option in
    s) shards=$OPTARG ;;
    H) hosts=(--sshloginfile "$(realpath "$OPTARG")") ;;
    *) exit 2 ;;
    esac
done
shift $((OPTIND - 1))
[[ $# -ge 2 && $shards =~ ^[1-9][0-9]*$ ]] || die "usage: sweep.sh [-s SHARDS] [-H HOSTS] FOLDER GENG_ARGUMENT..."
folder=$1
shift
mkdir -p "$folder"
cd "$folder"

# The job log knows shards only by number, so a folder serves one sweep.
sweep="$shards shards of: $*"
[[ ! -e arguments || $(<arguments) == "$sweep" ]] || die "$folder holds another sweep, of $(<arguments)"
echo "$sweep" >arguments

# A graph with no threading (status 1) is a result like any other. A shard may also be empty.
# shellcheck disable=SC2016 # the worker's shell expands these
shard='set -o pipefail; nauty-geng -q "$@" | {
    if read -r first; then { echo "$first"; cat; } | thread solve -j 1 --from graph6 --to csv || (($? == 1)); fi; }'
seq 0 $((shards - 1)) |
    parallel --joblog jobs.log --resume-failed --results 'shard-{}' "${hosts[@]}" \
        --quote bash -c "${shard//$'\n'/}" shard "$@" "{}/$shards" >/dev/null ||
    die "some shards failed: see $folder/jobs.log, and run this again"

# One header, and `index` counted over the whole sweep.
seq -f 'shard-%.0f' 0 $((shards - 1)) | xargs cat | awk -F, -v OFS=, '
    $2 == "index" { if (NR == 1) print; next }
    { $2 = sprintf("%.0f", graphs++); print }' >all.tmp
mv all.tmp all.csv
echo "$folder/all.csv"
