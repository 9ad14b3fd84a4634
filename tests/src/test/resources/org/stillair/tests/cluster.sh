#!/usr/bin/env bash
# The first process of a cluster that lives in namespaces of its own, and sees no other network. It is the host "login",
# on a switch with SLURM's node1 to node3. It prints "ready", and ends with all in it when its input ends.
#
#   cluster.sh FOLDER
set -euo pipefail
folder=$1
nodes=(node1 node2 node3)

make_hosts() {
    mount -t tmpfs run /run
    mkdir -p /run/bin /run/uts /run/jvms/login /tmp/hsperfdata_root
    # A shared disk that is easy to fill.
    mkdir /run/small
    mount -t tmpfs -o size=2m small /run/small
    # Where JVMs list themselves. mpjboot looks there for a daemon on each host.
    mount --bind /run/jvms/login /tmp/hsperfdata_root
    hostname login
    printf '127.0.0.1 localhost\n192.0.2.100 login\n' >/run/hosts
    ip link set lo up
    ip link add switch type bridge
    ip address add 192.0.2.100/24 dev switch
    ip link set switch up
    local node
    for node in "${nodes[@]}"; do
        ip netns add "$node"
        ip link add "$node" type veth peer name eth0 netns "$node"
        ip link set "$node" master switch up
        ip -n "$node" address add "192.0.2.${node#node}/24" dev eth0
        ip -n "$node" link set eth0 up
        ip -n "$node" link set lo up
        mkdir "/run/jvms/$node"
        touch "/run/uts/$node"
        unshare --uts="/run/uts/$node" hostname "$node"
        echo "192.0.2.${node#node} $node" >>/run/hosts
    done
    mount --bind /run/hosts /etc/hosts
    cat >/run/bin/ssh <<'END'
#!/usr/bin/env bash
exec nsenter --net="/run/netns/$1" --uts="/run/uts/$1" \
    unshare --mount bash -c "mount --bind /run/jvms/$1 /tmp/hsperfdata_root && ${*:2}"
END
    chmod +x /run/bin/ssh
}

start_slurm() {
    mkdir -p /run/munge /run/slurm/state "${nodes[@]/#//run/slurm/}"
    head -c 128 /dev/urandom >/run/munge/key
    chmod 600 /run/munge/key
    munged --force --key-file=/run/munge/key --log-file="$folder/munge.log" --seed-file=/run/munge/seed
    # Version 22.05 loads a cgroup plug-in even when nothing uses it, and that of version 2 needs systemd.
    echo CgroupPlugin=cgroup/v1 >/run/slurm/cgroup.conf
    cat >/run/slurm/slurm.conf <<END
ClusterName=test
SlurmctldHost=login
SlurmUser=root
AuthInfo=cred_expire=10
StateSaveLocation=/run/slurm/state
SlurmdSpoolDir=/run/slurm/%n
SlurmctldPidFile=/run/slurm/controller.pid
SlurmdPidFile=/run/slurm/%n.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
KillWait=20
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=node[1-3] CPUs=4 RealMemory=2000
PartitionName=main Nodes=ALL Default=YES State=UP
END
    slurmctld -D >"$folder/slurmctld.log" 2>&1 &
    local node
    for node in "${nodes[@]}"; do
        ssh "$node" slurmd -D >"$folder/$node.log" 2>&1 &
    done
    until [[ $(sinfo --noheader --states=idle --format=%D) == "${#nodes[@]}" ]]; do
        ((SECONDS < 60))
        sleep 0.2
    done
}

export PATH=/run/bin:$PATH:/usr/sbin:/sbin SLURM_CONF=/run/slurm/slurm.conf
make_hosts
start_slurm
echo ready
read -r || true
