#!/usr/bin/env bash
# pipeline.sh [N]: of the connected graphs on N vertices with no dead end, how many have a perfect threading?
set -euo pipefail

nauty-geng -q -c -d2 "${1:-7}" | thread solve --to csv | awk -F, '
    NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i; next }
    { graphs++; perfect += $column["perfect"] == "true"; passes += $column["passes"] }
    END { printf "%d graphs, %d with a perfect threading, %.0f passes in all\n", graphs, perfect, passes }'
