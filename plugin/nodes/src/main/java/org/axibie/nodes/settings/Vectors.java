package org.axibie.nodes.settings;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.PointSource;
import org.axibie.solver.Vector3;

/** Points, directions and sources as settings give them. */
public final class Vectors {
    private static final double RIGHT_ANGLE = 90;

    private Vectors() {}

    /** From {@code least} to {@code most} comma-separated numbers; {@code form} names them in the message. */
    public static double[] tuple(String text, String what, int least, int most, String form) {
        String[] parts = text.split(",", -1);
        if (parts.length < least || parts.length > most) {
            throw new InvalidInputException(what + ": '" + text.strip() + "' is not of the form " + form + ".");
        }
        double[] values = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            values[i] = Numbers.parse(parts[i], what);
        }
        return values;
    }

    public static Vector3 point(String text, String what) {
        double[] xyz = tuple(text, what, 3, 3, "x, y, z");
        return new Vector3(xyz[0], xyz[1], xyz[2]);
    }

    /** Sources "x, y, z[, re[, im]]", parted by semicolons. */
    public static List<PointSource> sources(String text, String what) {
        List<PointSource> sources = new ArrayList<>();
        for (String item : items(text)) {
            double[] given = tuple(item, what, 3, 5, "x, y, z or x, y, z, strength");
            sources.add(new PointSource(
                    new Vector3(given[0], given[1], given[2]),
                    new Complex(given.length > 3 ? given[3] : 1, given.length > 4 ? given[4] : 0)));
        }
        return sources;
    }

    /** The parts between semicolons; one at the end is ignored. */
    public static String[] items(String text) {
        String stripped = text.strip();
        return (stripped.endsWith(";") ? stripped.substring(0, stripped.length() - 1) : stripped).split(";", -1);
    }

    public static Vector3 unit(Vector3 direction, String what) {
        double length = Math.hypot(Math.hypot(direction.x(), direction.y()), direction.z());
        if (length == 0) {
            throw new InvalidInputException(
                    what + ": the direction 0, 0, 0 points nowhere. Give one of any other length.");
        }
        return new Vector3(direction.x() / length, direction.y() / length, direction.z() / length);
    }

    /** The unit vector at an angle from +z and an azimuth from +x, in degrees. */
    public static Vector3 direction(double angle, double azimuth) {
        double across = sine(angle);
        return new Vector3(
                across * sine(azimuth + RIGHT_ANGLE) + 0.0, across * sine(azimuth) + 0.0, sine(angle + RIGHT_ANGLE));
    }

    /** Exactly 0 at multiples of 180 degrees, so that a wave along the axis has one mode. */
    private static double sine(double degrees) {
        return degrees % (2 * RIGHT_ANGLE) == 0 ? 0 : Math.sin(Math.toRadians(degrees));
    }

    /** The angle from +z, in degrees from 0 to 180. */
    public static double angle(Vector3 direction) {
        double degrees = Math.toDegrees(Math.atan2(Math.hypot(direction.x(), direction.y()), direction.z()));
        // Undoes the rounding of sine and cosine, so that an angle that was typed comes back as typed.
        return Math.rint(degrees * 1e11) / 1e11;
    }

    public static Vector3 opposite(Vector3 direction) {
        return new Vector3(0 - direction.x(), 0 - direction.y(), 0 - direction.z());
    }

    public static String describe(Vector3 point) {
        return "(" + Numbers.plain(point.x()) + ", " + Numbers.plain(point.y()) + ", " + Numbers.plain(point.z()) + ")";
    }
}
