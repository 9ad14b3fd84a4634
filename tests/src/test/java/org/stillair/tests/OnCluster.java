package org.stillair.tests;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each test a cluster of its own, which it may wreck. A rank that is starved of the processor would count as
 * silent, so no other test runs beside these.
 */
@Tag("alone")
abstract class OnCluster {
    /** Boots MPJ's daemons on two nodes as the manual does, and leaves a command that lacks only Stillair's words. */
    static final String MPJRUN = """
            eval "$(stillair env)"
            printf 'node1\\nnode2\\n' >machines
            mpjboot machines >daemons.log 2>&1
            echo $$ >launcher
            exec mpjrun -machinesfile machines -XX:TieredStopAtLevel=1\s""";

    Cluster cluster;
    Workplace work;

    @BeforeEach
    void powerOn(@TempDir Path folder) throws Exception {
        cluster = new Cluster(folder);
        work = cluster.work();
    }

    @AfterEach
    void powerOff() throws Exception {
        if (cluster != null) {
            cluster.close();
        }
    }
}
