# shellcheck shell=bash
# Finds Java and starts the program in it. Sourced by the stillair command of a checkout and by that of the package,
# whose folder may be read-only.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# A signal that comes while the command is still being built or started is kept for the run.
if [[ ${1:-} =~ ^(run|polar|refine)$ ]]; then
    trap 'export STILLAIR_EARLY_SIGNAL=TERM' TERM
    trap 'export STILLAIR_EARLY_SIGNAL=INT' INT
    trap 'export STILLAIR_EARLY_SIGNAL=USR1' USR1
fi

# Under the C locale, or one that the host lacks, Java cannot open a file whose name is not ASCII.
if [[ $(locale charmap 2>&1) =~ ANSI|ASCII|LC_ALL ]]; then
    LC_ALL=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | sed -n 1p) || LC_ALL=C
    export LC_ALL
fi

fail() {
    printf 'stillair: %s\n' "$1" >&2
    exit 2
}

require_java() {
    local binary release version
    binary=$(command -v "$java") ||
        fail "cannot find $java. Install Java 17 or newer ('apt install default-jdk'), or correct JAVA_HOME."
    # Reading the release file spares starting a JVM to ask.
    binary=$(readlink -f "$binary")
    release=${binary%/bin/java}/release
    version=$(sed -n 's/^JAVA_VERSION="\(1\.\)\{0,1\}\([0-9]*\).*/\2/p' "$release" 2>/dev/null || true)
    ((${version:-17} >= 17)) || fail "$binary is Java $version. Set JAVA_HOME to Java 17 or newer."
}

# The heap's ceiling is a share of the machine's memory or its cgroup's. A SLURM job may have a limit without a cgroup.
# The program fits the heap to the mesh below that ceiling.
add_memory_options() {
    local cores megabytes=${SLURM_MEM_PER_NODE:-}
    cores=$(nproc 2>/dev/null || echo 4)
    if [[ -z $megabytes && ${SLURM_MEM_PER_CPU:-} =~ ^[0-9]+$ && ${SLURM_CPUS_ON_NODE:-} =~ ^[0-9]+$ ]]; then
        megabytes=$((10#$SLURM_MEM_PER_CPU * 10#$SLURM_CPUS_ON_NODE))
    fi
    options+=(-XX:MaxRAMPercentage=80)
    if [[ $megabytes =~ ^[1-9][0-9]*$ ]]; then
        options+=("-XX:MaxRAM=${megabytes}m")
    fi
    # The solver keeps a few large arrays and makes little garbage: it wants no barriers, no concurrent threads and a
    # small young generation. The JVM refuses two collectors, so the user's choice replaces ours.
    [[ "${own[*]:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" =~ -XX:\+Use[A-Za-z0-9]+GC ]] ||
        options+=(-XX:+UseSerialGC "-XX:MaxNewSize=$((24 + 4 * cores))m" -XX:MinHeapFreeRatio=25)
    # The JVM also refuses a start above the user's ceiling.
    [[ "${own[*]:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" =~ -Xmx|MaxHeapSize ]] || options+=(-XX:InitialHeapSize=128m)
    if grep -qsE '\[(always|madvise)\]' /sys/kernel/mm/transparent_hugepage/enabled; then
        options+=(-XX:+UseTransparentHugePages)
    fi
}

# Until C2 has compiled a vector kernel it is dozens of times slower than plain Java. So those are compiled early and
# once each, and their callers wait for that rather than take the core from the compiler. C2 must then trust short
# profiles, or it does not learn the vectors' classes and leaves them on the heap for good.
add_compiler_options() {
    local package kernels
    options+=(-XX:CompileCommand=quiet -XX:MaxRecursiveInlineLevel=0 -XX:ProfileMaturityPercentage=0)
    for package in linear physics.flux physics.turbulence reconstruction; do
        kernels="org.stillair.$package.Vector*::*"
        options+=(
            "-XX:CompileCommand=CompileThresholdScaling,$kernels,0.03"
            "-XX:CompileCommand=BackgroundCompilation,$kernels,false"
            "-XX:CompileCommand=dontinline,$kernels"
        )
    done
}

# run_program JAR ARGUMENTS...
run_program() {
    run_java -jar "$@"
}

# Becomes a JVM with our options, then the user's, then these arguments.
run_java() {
    local own=() options=(
        --add-modules=jdk.incubator.vector
        -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0
        --enable-native-access=ALL-UNNAMED
        -XX:-UsePerfData
        -Xlog:disable -Xlog:all=error:stderr
    )
    read -ra own <<<"${STILLAIR_JAVA_OPTS:-}"
    add_memory_options
    add_compiler_options
    exec "$java" "${options[@]}" ${own[@]+"${own[@]}"} "$@"
}
