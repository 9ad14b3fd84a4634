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

# run_program JAR ARGUMENTS...
run_program() {
    local jar=$1
    shift
    local own=() options=(
        --add-modules=jdk.incubator.vector
        -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0
        --enable-native-access=ALL-UNNAMED
        -XX:MaxRAMPercentage=80
        -XX:-UsePerfData
        -Xlog:disable -Xlog:all=error:stderr
    )
    read -ra own <<<"${STILLAIR_JAVA_OPTS:-}"
    # The solver keeps a few large arrays and makes little garbage: it wants no barriers and no concurrent threads.
    # The JVM refuses two collectors, so the user's choice replaces ours.
    [[ "${own[*]:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" =~ -XX:\+Use[A-Za-z0-9]+GC ]] ||
        options+=(-XX:+UseParallelGC)
    if grep -qsE '\[(always|madvise)\]' /sys/kernel/mm/transparent_hugepage/enabled; then
        options+=(-XX:+UseTransparentHugePages)
    fi
    exec "$java" "${options[@]}" ${own[@]+"${own[@]}"} -jar "$jar" "$@"
}
