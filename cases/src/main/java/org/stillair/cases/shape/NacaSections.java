package org.stillair.cases.shape;

import java.util.Map;
import org.stillair.input.InputException;
import org.stillair.mesh.Vector3;

/** NACA's four-digit sections (Report 460) and five-digit sections (Report 537). */
public final class NacaSections {
    /** For a design lift of 0.3, by the second and third digits. */
    private static final Map<String, MeanLine> FIVE_DIGIT_LINES = Map.of(
            "10", new MeanLine(0.0580, 361.4, 0),
            "20", new MeanLine(0.1260, 51.64, 0),
            "30", new MeanLine(0.2025, 15.957, 0),
            "40", new MeanLine(0.2900, 6.643, 0),
            "50", new MeanLine(0.3910, 3.230, 0),
            "21", new MeanLine(0.1300, 51.99, 0.000764),
            "31", new MeanLine(0.2170, 15.793, 0.00677),
            "41", new MeanLine(0.3180, 6.520, 0.0303),
            "51", new MeanLine(0.4410, 3.191, 0.1355));

    private NacaSections() {}

    static void requireKnown(String digits) {
        String name = "naca" + digits;
        if (!digits.matches("[0-9]{4,5}")
                || (digits.length() == 5 && !FIVE_DIGIT_LINES.containsKey(digits.substring(1, 3)))) {
            throw new InputException(name + " is not a NACA four- or five-digit code, such as naca2412 or naca23012;"
                    + " give other sections as a file of coordinates");
        } else if (digits.endsWith("00")) {
            throw new InputException(name + " has no thickness; its last two digits are the thickness in percent");
        } else if (digits.length() == 4 && digits.charAt(0) != '0' && digits.charAt(1) == '0') {
            throw new InputException(name + " has camber but no place for it; its second digit must not be 0");
        }
    }

    /** The point of the upper (side 1) or lower (side -1) surface that belongs to station x of the mean line. */
    public static Vector3 point(String digits, double x, int side) {
        double thickness = Integer.parseInt(digits.substring(digits.length() - 2)) / 100.0;
        // With -0.1036 in place of the original -0.1015, the trailing edge closes.
        double half =
                5 * thickness * (0.2969 * Math.sqrt(x) + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1036 * x))));
        Camber camber = digits.length() == 4 ? fourDigitCamber(digits, x) : fiveDigitCamber(digits, x);
        Vector3 normal = new Vector3(-camber.slope, 1, 0).unit();
        return new Vector3(x, camber.height, 0).plus(normal.times(side * half));
    }

    private static Camber fourDigitCamber(String digits, double x) {
        double most = (digits.charAt(0) - '0') / 100.0;
        double place = (digits.charAt(1) - '0') / 10.0;
        double reach = x < place ? place : 1 - place;
        double offset = (x - place) / reach;
        return new Camber(most * (1 - offset * offset), -2 * most * offset / reach);
    }

    private static Camber fiveDigitCamber(String digits, double x) {
        MeanLine line = FIVE_DIGIT_LINES.getOrDefault(digits.substring(1, 3), new MeanLine(0, 0, 0));
        double factor = (digits.charAt(0) - '0') / 2.0 * line.k1 / 6;
        double cubic = x < line.joint ? 1 : line.reflex;
        double offset = x - line.joint;
        double atNose = Math.pow(line.joint, 3);
        double linear = line.reflex * Math.pow(1 - line.joint, 3) + atNose;
        return new Camber(
                factor * (cubic * offset * offset * offset - linear * x + atNose),
                factor * (3 * cubic * offset * offset - linear));
    }

    private record Camber(double height, double slope) {}

    /** Two cubics that meet at {@code joint}; {@code reflex} is the report's k2 / k1. */
    private record MeanLine(double joint, double k1, double reflex) {}
}
