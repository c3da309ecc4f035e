#!/bin/bash
#SBATCH --job-name=grader-shard
#SBATCH --ntasks=1
#SBATCH --time=01:00:00
#SBATCH --requeue
#
# One task of a job array: grades one shard into OUT/shards/K. A requeued task resumes.
#
#   sbatch --array=1-N shard.sbatch N INPUT OUT [options of grader batch]
#
# N is an argument, not the array's size, so that --array=3 runs one shard again.
set -euo pipefail

usage="usage: sbatch --array=1-N shard.sbatch N INPUT OUT [options of grader batch]"
shard=${SLURM_ARRAY_TASK_ID:?$usage} shards=${1:?$usage} input=${2:?$usage} out=${3:?$usage}
shift 3

exec "${GRADER:-grader}" batch "$input" --out "$out/shards/$shard" --shard "$shard/$shards" \
    --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
