#!/bin/bash
# Runs submit.sh on a throwaway one-node Slurm, and checks that it gives the files of a single run.
#
# It needs root, and Debian's slurmctld, slurmd, slurm-client, munge and iproute2. The daemons get a network
# namespace with nothing but loopback, and their own key and configuration, so no real cluster is touched.
set -euo pipefail

if (($# < 1)); then
    echo "usage: [GRADER=path] try-on-loopback.sh INPUT [options of grader batch]" >&2
    exit 2
fi
if [[ ${GRADER_SLURM_ISOLATED:-} != yes ]]; then
    GRADER_SLURM_ISOLATED=yes exec unshare --net bash "$0" "$@"
fi
input=$1
shift
grader=${GRADER:-grader} shards=3 node=$(hostname -s)
lab=$(mktemp -d)
chmod 755 "$lab"
daemons=()

clean_up() {
    local status=$?
    if ((status != 0)); then tail -n 20 "$lab"/*.log "$lab"/sharded/logs/* >&2 || true; fi
    if ((${#daemons[@]} == 3)); then timeout 10 scancel --user=root || true; fi
    if ((${#daemons[@]} > 0)); then kill "${daemons[@]}" || true; fi
    wait
    rm -rf "$lab"
}
trap clean_up EXIT

# Waits for a command to succeed, for at most $1 seconds.
await() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        if ((SECONDS > deadline)); then
            echo "gave up waiting for: ${*:2}" >&2
            return 1
        fi
        sleep 1
    done
}
node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }

ip link set lo up
# Slurm resolves addresses only on a machine that has one besides 127.0.0.1.
ip address add 127.0.0.2/8 dev lo

mkdir "$lab/state" "$lab/spool"
export SLURM_CONF=$lab/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=loopback
SlurmctldHost=$node(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$lab/munge.socket
StateSaveLocation=$lab/state
SlurmdSpoolDir=$lab/spool
SlurmctldPidFile=$lab/slurmctld.pid
SlurmdPidFile=$lab/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=$(nproc)
PartitionName=all Nodes=ALL Default=YES State=UP
END

mungekey --create --keyfile="$lab/munge.key"
munged --foreground --key-file="$lab/munge.key" --socket="$lab/munge.socket" \
    --pid-file="$lab/munged.pid" --seed-file="$lab/munged.seed" >"$lab/munged.log" 2>&1 &
daemons+=($!)
await 30 test -S "$lab/munge.socket"
slurmctld -D >"$lab/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D >"$lab/slurmd.log" 2>&1 &
daemons+=($!)
await 60 node_is_idle

CPUS=1 "$(dirname -- "$0")/submit.sh" "$shards" "$input" "$lab/sharded" "$@"
await 3600 queue_is_empty
cat "$lab/sharded/logs/merge.log"

"$grader" batch "$input" --out "$lab/single" "$@" >"$lab/single.log" 2>&1
diff --recursive --brief --exclude=.grader-state --exclude=shards --exclude=logs "$lab/single" "$lab/sharded"
echo "$(sbatch --version): $shards shards and a merge gave the same files as a single run."
