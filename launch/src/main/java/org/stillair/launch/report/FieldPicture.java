package org.stillair.launch.report;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** A raster as bands of colour, cropped to what was painted. */
final class FieldPicture {
    private static final int MOST_BANDS = 44;
    private static final int[] RAMP = {
        0x2b2a74, 0x2f62c4, 0x35a7d8, 0x63cdb0, 0xbfe383, 0xfbdd5b, 0xf7973a, 0xdb4329, 0x8c1220
    };

    // The places in the palette: two of their own, and then the bands.
    private static final int BLANK = 0;
    private static final int MARKED = 1;
    private static final int FIRST_BAND = 2;

    private final Raster raster;
    private int left = Integer.MAX_VALUE;
    private int right;
    private int bottom = Integer.MAX_VALUE;
    private int top;
    private float least = Float.MAX_VALUE;
    private float greatest = -Float.MAX_VALUE;
    private final double step;
    private final double floor;
    private final int bands;

    FieldPicture(Raster raster) {
        this.raster = raster;
        for (int row = 0; row < raster.rows(); row++) {
            measure(row);
        }
        if (least > greatest) {
            // Nothing was painted, as when the walls are seen edge on: one blank pixel stands for them.
            left = bottom = 0;
            least = greatest = 0;
        }
        step = Numbers.step(Math.max(greatest - least, 1e-4), MOST_BANDS);
        // Interpolation can leave a Mach number a rounding error below zero, which deserves no band.
        floor = step * Math.floor(least / step + 1e-3);
        bands = Math.max(1, (int) Math.ceil((greatest - floor) / step));
    }

    /**
     * A chart that the picture fills. A vertical x axis grows downward, as in a plan of a wing.
     *
     * @param marked a value whose contour is drawn as a white line, or NaN
     */
    Chart chart(String title, String across, String upward, String quantity, double marked) {
        boolean downward = upward.equals("x");
        int[] palette = new int[FIRST_BAND + bands];
        palette[BLANK] = 0xeceff3;
        palette[MARKED] = 0xffffff;
        List<String> colours = new ArrayList<>();
        for (int band = 0; band < bands; band++) {
            palette[FIRST_BAND + band] = colour((band + 0.5) / bands);
            colours.add(
                    "#" + HexFormat.of().toHexDigits(palette[FIRST_BAND + band]).substring(2));
        }
        byte[][] lines = new byte[top - bottom + 1][];
        for (int row = bottom; row <= top; row++) {
            lines[downward ? row - bottom : top - row] = line(row, marked);
        }
        Axis x = new Axis(across, Axis.Kind.LINEAR, raster.across(left), raster.across(right + 1));
        Axis.Kind kind = downward ? Axis.Kind.REVERSED : Axis.Kind.LINEAR;
        Axis y = new Axis(upward, kind, raster.upward(bottom), raster.upward(top + 1));
        String legend =
                least < marked && marked < greatest ? " (white: " + quantity + " = " + Numbers.brief(marked) + ")" : "";
        return new Chart(title + legend, x, y)
                .over(Map.of(
                        "image", "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.of(lines, palette)),
                        "quantity", quantity,
                        "floor", floor,
                        "step", step,
                        "colours", colours));
    }

    private void measure(int row) {
        float[] values = raster.values();
        int columns = raster.columns();
        for (int column = 0; column < columns; column++) {
            float value = values[row * columns + column];
            if (!Float.isNaN(value)) {
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
                left = Math.min(left, column);
                right = Math.max(right, column);
                bottom = Math.min(bottom, row);
                top = row;
            }
        }
    }

    private byte[] line(int row, double marked) {
        float[] values = raster.values();
        int columns = raster.columns();
        byte[] line = new byte[right - left + 1];
        for (int column = left; column <= right; column++) {
            int at = row * columns + column;
            double above = values[at] - marked;
            boolean crossed = (column < right && above * (values[at + 1] - marked) < 0)
                    || (row < top && above * (values[at + columns] - marked) < 0);
            int band = FIRST_BAND + Math.min(bands - 1, (int) ((values[at] - floor) / step));
            line[column - left] = (byte) (Float.isNaN(values[at]) ? BLANK : crossed ? MARKED : band);
        }
        return line;
    }

    private static int colour(double fraction) {
        double place = fraction * (RAMP.length - 1);
        int below = (int) place;
        int colour = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int from = RAMP[below] >> shift & 0xff;
            int to = RAMP[below + 1] >> shift & 0xff;
            colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return colour;
    }
}
