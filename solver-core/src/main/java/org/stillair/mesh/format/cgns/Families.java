package org.stillair.mesh.format.cgns;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.stillair.mesh.BoundaryRole;
import org.stillair.mesh.Remarks;

/** Names the boundary that a boundary condition belongs to, and finds its role: its own, or its family's. */
final class Families {
    private final Map<String, String> types = new HashMap<>();
    private final Remarks remarks;

    Families(CgnsNode base, Remarks remarks) {
        this.remarks = remarks;
        for (CgnsNode family : base.children("Family_t")) {
            family.children("FamilyBC_t").forEach(condition -> types.put(family.name(), condition.text()));
        }
    }

    /** Also states the boundary's role. */
    String boundaryOf(CgnsNode condition) {
        String type = condition.text();
        String name = condition.name();
        if (type.equals("FamilySpecified")) {
            name = condition.children("FamilyName_t").stream()
                    .map(CgnsNode::text)
                    .filter(family -> !family.isEmpty())
                    .findFirst()
                    .orElse(name);
            type = types.getOrDefault(name.substring(name.lastIndexOf('/') + 1), "");
        }
        remarks.state(name, roleOf(type));
        return name;
    }

    private static Optional<BoundaryRole> roleOf(String type) {
        return Optional.ofNullable(
                switch (type) {
                    case "BCWall", "BCWallViscous", "BCWallViscousHeatFlux" -> BoundaryRole.WALL;
                    case "BCWallInviscid" -> BoundaryRole.INVISCID_WALL;
                    case "BCSymmetryPlane" -> BoundaryRole.SYMMETRY;
                    case "BCFarfield", "BCInflowSupersonic" -> BoundaryRole.FARFIELD;
                    case "BCInflow", "BCInflowSubsonic", "BCTunnelInflow" -> BoundaryRole.INFLOW;
                    case "BCOutflow", "BCOutflowSubsonic", "BCOutflowSupersonic", "BCTunnelOutflow" ->
                        BoundaryRole.OUTFLOW;
                    default -> null;
                });
    }
}
