#!/bin/bash
# Submits a class to Slurm: an array of N shards, then a job that merges them into OUT.
set -euo pipefail

if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    cat >&2 <<'END'
usage: submit.sh N INPUT OUT [options of grader batch]

  GRADER      the binary, on a path that every node sees (default: grader on PATH)
  CPUS        cores for each shard (default: 2)
  SBATCH_*    read by sbatch itself, such as SBATCH_PARTITION and SBATCH_TIMELIMIT

example: submit.sh 8 moodle.zip results --tag core --worksheet Grades.csv
END
    exit 2
fi
shards=$1 input=$2 out=$3
shift 3

if ! GRADER=$(command -v "${GRADER:-grader}"); then
    echo "submit.sh: no grader found; put it on PATH or set GRADER" >&2
    exit 2
fi
if [[ ! -e $input ]]; then
    echo "submit.sh: $input: no such file or folder" >&2
    exit 2
fi
export GRADER
mkdir -p -- "$out/logs"

array=$(sbatch --parsable --array="1-$shards" --cpus-per-task="${CPUS:-2}" --output="$out/logs/shard-%a.log" \
    "$(dirname -- "$0")/shard.sbatch" "$shards" "$input" "$out" "$@")
array=${array%%;*}

# The shards are named one by one, because a glob would also find those of an earlier, larger array.
merge=("$GRADER" merge --out "$out")
for ((shard = 1; shard <= shards; shard++)); do merge+=("$out/shards/$shard"); done
# The roster and the worksheet travel in the shards; this is the one option that does not.
for option in "$@"; do
    if [[ $option == --semicolons ]]; then merge+=("$option"); fi
done
job=$(printf '#!/bin/bash\nexec %s\n' "${merge[*]@Q}" |
    sbatch --parsable --job-name=grader-merge --time=00:15:00 --output="$out/logs/merge.log" \
        --dependency="afterok:$array" --kill-on-invalid-dep=yes)

echo "Shards: job $array. Merge: job ${job%%;*}, which runs only if every shard succeeds."
echo "The summary will be in $out/logs/merge.log. After a failure, run this command again: it resumes."
