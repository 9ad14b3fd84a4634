package org.stillair.reconstruction;

/**
 * The linear-programming limiter of May and Berger, for one gradient in the plane. Each component has a factor of its
 * own from 0 to 1, and the two keep as much of |∂/∂x| + |∂/∂y| as some bounds allow. A scalar limiter would flatten the
 * slope across a boundary layer for the sake of a wiggle along it.
 *
 * <p>The factors that are allowed form a convex polygon, which each bound clips; the best are at a corner of it. An
 * instance serves one gradient after another, and allocates only when it meets more bounds than ever before.
 */
final class DirectionalLimiter {
    /** Corners whose merits differ by less than this share are the ends of a best side. */
    private static final double TIE = 1e-12;

    private double[] corners = new double[32];
    private double[] clipped = new double[32];
    private int length;
    private double slopeX;
    private double slopeY;
    private double factorX;
    private double factorY;

    /** Takes up a gradient, with no bounds yet. */
    void start(double x, double y) {
        slopeX = x;
        slopeY = y;
        length = 8;
        for (int corner = 0; corner < 4; corner++) {
            corners[2 * corner] = corner == 1 || corner == 2 ? 1 : 0;
            corners[2 * corner + 1] = corner < 2 ? 0 : 1;
        }
    }

    /** Demands that the change over an offset be from {@code low}, at most zero, to {@code high}, at least zero. */
    void bound(double dx, double dy, double low, double high) {
        clip(slopeX * dx, slopeY * dy, high);
        clip(-slopeX * dx, -slopeY * dy, -low);
    }

    /** Finds the factors. Of equally good ones it takes the middle, or round-off would make the residual jump. */
    void solve() {
        double best = 0;
        for (int at = 0; at < length; at += 2) {
            best = Math.max(best, merit(at));
        }
        double leastX = 1;
        double mostX = 0;
        double leastY = 1;
        double mostY = 0;
        for (int at = 0; at < length; at += 2) {
            if (merit(at) >= (1 - TIE) * best) {
                leastX = Math.min(leastX, corners[at]);
                mostX = Math.max(mostX, corners[at]);
                leastY = Math.min(leastY, corners[at + 1]);
                mostY = Math.max(mostY, corners[at + 1]);
            }
        }
        factorX = (leastX + mostX) / 2;
        factorY = (leastY + mostY) / 2;
    }

    /** The limited gradient's x component. */
    double x() {
        return factorX * slopeX;
    }

    double y() {
        return factorY * slopeY;
    }

    private double merit(int at) {
        return Math.abs(slopeX) * corners[at] + Math.abs(slopeY) * corners[at + 1];
    }

    /** Keeps the factors with a·x + b·y ≤ limit. The origin is always among them, and stays a corner. */
    private void clip(double a, double b, double limit) {
        if (Math.max(a, 0) + Math.max(b, 0) <= limit) {
            return;
        }
        if (clipped.length < 2 * length) {
            clipped = new double[2 * length];
        }
        int kept = 0;
        for (int at = 0; at < length; at += 2) {
            int next = (at + 2) % length;
            double excess = a * corners[at] + b * corners[at + 1] - limit;
            double nextExcess = a * corners[next] + b * corners[next + 1] - limit;
            if (excess <= 0) {
                clipped[kept++] = corners[at];
                clipped[kept++] = corners[at + 1];
            }
            if (Math.min(excess, nextExcess) < 0 && Math.max(excess, nextExcess) > 0) {
                double share = excess / (excess - nextExcess);
                clipped[kept++] = corners[at] + share * (corners[next] - corners[at]);
                clipped[kept++] = corners[at + 1] + share * (corners[next + 1] - corners[at + 1]);
            }
        }
        double[] old = corners;
        corners = clipped;
        clipped = old;
        length = kept;
    }
}
