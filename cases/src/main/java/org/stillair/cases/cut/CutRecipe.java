package org.stillair.cases.cut;

/**
 * How to make cut cells. The same recipe always gives the same cells.
 *
 * @param spacing every square is this wide, times a power of two, and grid lines pass through the origin
 * @param leastShare a cell with less than this share of its square is merged with a neighbour; with 0, only those
 *     with next to no area are
 */
public record CutRecipe(CutDomain region, double spacing, SizeField sizes, double leastShare) {
    /** The usual share. It is a little less, so that round-off does not decide for squares cut exactly in half. */
    public static final double HALF = 0.499;

    public CutRecipe {
        if (!(spacing > 0 && Double.isFinite(spacing) && leastShare >= 0 && leastShare < 1)) {
            throw new IllegalArgumentException(
                    "no cells have a spacing of " + spacing + " and a share of " + leastShare);
        }
    }

    public CutRecipe merging(double share) {
        return new CutRecipe(region, spacing, sizes, share);
    }

    public CutRecipe refined(SizeField further) {
        return new CutRecipe(region, spacing, sizes.and(further), leastShare);
    }

    /**
     * Makes the cells.
     *
     * @throws org.stillair.input.InputException if the region has detail too fine for its size
     */
    public CutMesh cut() {
        return new Cutter(this).mesh();
    }
}
