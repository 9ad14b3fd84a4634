package org.stillair.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the processor and the JIT compiler can do. Without their support the Vector API is emulated, slowly.
 *
 * <p>It is also emulated wherever the compiler does not know a vector's exact class, which it may not for one that a loop
 * or a branch has assigned, or that has been reinterpreted. So kernels pass those only as arguments, and never call a
 * method on them.
 */
public final class VectorUnit {
    /** The processor's preferred width, unless the property {@code stillair.vector.bits} asks for another. */
    private static final VectorShape SHAPE = VectorShape.forBitSize(
            Integer.getInteger("stillair.vector.bits", DoubleVector.SPECIES_PREFERRED.vectorBitSize()));

    public static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, SHAPE);
    public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);

    private VectorUnit() {}

    static boolean pays() {
        return DoubleVector.SPECIES_PREFERRED.length() >= 2
                && "true".equals(option("UseFMA"))
                && "4".equals(option("TieredStopAtLevel"));
    }

    private static String option(String name) {
        try {
            HotSpotDiagnosticMXBean hotSpot = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return hotSpot == null ? "" : hotSpot.getVMOption(name).getValue();
        } catch (IllegalArgumentException notHotSpot) {
            return "";
        }
    }
}
