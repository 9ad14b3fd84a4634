package org.stillair.flow;

import org.stillair.comm.Communicator;
import org.stillair.physics.Liquid;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.volumes.Subdomain;

/** The flow of a liquid, by artificial compressibility. Its unknowns are pressure, velocity and turbulence. */
public final class IncompressibleFlow extends DiscreteFlow {
    public IncompressibleFlow(Subdomain part, Communicator communicator, FlowCase flowCase, Kernels kernels) {
        super(part, communicator, flowCase, new Liquid(flowCase.flow()), kernels);
    }
}
