#!/usr/bin/env bash
# run.sh TARGET SECONDS: fuzzes from the stored corpus and all that earlier runs have found. ./run fuzz calls it.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
found=$root/build-fuzz/found/$1
mkdir -p "$found"

# Worlds in memory spare the disk a sync for each input.
TMPDIR=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
export TMPDIR
trap 'rm -rf "$TMPDIR"' EXIT
# The two features that are off would take most of the time in so large a program. Leaks are still sought at the end.
WOLD_FUZZ_TARGET=$1 UBSAN_OPTIONS=print_stacktrace=1 "$root/build-fuzz/bin/wold-fuzz" -max_total_time="$2" \
  -detect_leaks=0 -entropic=0 -max_len=4096 -timeout=60 -print_final_stats=1 \
  -artifact_prefix="$found-" "$found" "$root/tests/fuzz/corpus/$1"
