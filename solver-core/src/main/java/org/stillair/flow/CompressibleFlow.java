package org.stillair.flow;

import org.stillair.comm.Communicator;
import org.stillair.setup.FlowCase;
import org.stillair.simd.Kernels;
import org.stillair.volumes.Subdomain;

/** The flow of a gas, whose unknowns are density, pressure, velocity and turbulence. */
public final class CompressibleFlow extends DiscreteFlow {
    public CompressibleFlow(Subdomain part, Communicator communicator, FlowCase flowCase, Kernels kernels) {
        super(part, communicator, flowCase, kernels);
    }
}
