package org.axibie.nodes.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * The range of an axis, and its ticks. On a logarithmic scale low and high are exponents.
 *
 * @param whole whether the values are counts, so that ticks between them would mean nothing
 */
record Scale(double low, double high, boolean logarithmic, boolean whole) {
    /** A mark at a share of the axis, labelled with a number and perhaps a raised exponent. */
    record Tick(double share, String label, String exponent) {}

    /** A linear scale, widened if the ends agree to rounding. */
    static Scale linear(double low, double high) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low > 1e-13 * size && size > 1e-300) {
            return new Scale(low, high, false, false);
        }
        double margin = size > 1e-300 ? size / 10 : 1;
        return new Scale(low - margin, high + margin, false, false);
    }

    /** The scale that holds all values that can be shown, with that share of margin. */
    static Scale around(List<double[]> series, boolean logarithmic, double margin) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        for (double[] values : series) {
            for (double value : values) {
                double shown = logarithmic ? Math.log10(value) : value;
                if (Double.isFinite(shown)) {
                    low = Math.min(low, shown);
                    high = Math.max(high, shown);
                    whole &= value == Math.rint(value);
                }
            }
        }
        if (low > high) {
            return new Scale(0, 1, logarithmic, false);
        }
        double room = margin * (high - low);
        if (low == high && (logarithmic || (whole && Math.abs(low) < 1e9))) {
            room = 1;
        }
        Scale padded = linear(low - room, high + room);
        return new Scale(padded.low, padded.high, logarithmic, whole);
    }

    /** Where the value lies: 0 at the low end and 1 at the high end; not finite if it cannot be shown. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    /** The value at a share of a linear scale. */
    double at(double share) {
        return low + share * (high - low);
    }

    /** At most about that many ticks at round values. */
    List<Tick> ticks(double most) {
        List<Tick> ticks = new ArrayList<>();
        if (logarithmic && high - low >= 2.5) {
            double step = Math.max(1, roundStep((high - low) / most).doubleValue());
            for (double power = Math.ceil(low / step) * step; power <= high; power += step) {
                ticks.add(power == 0 ? new Tick(share(1), "1", "") : power("10", (int) power, Math.pow(10, power)));
            }
        } else if (logarithmic && high - low >= 1.2) {
            for (int power = (int) Math.floor(low); power <= high; power++) {
                for (int digit : new int[] {1, 2, 5}) {
                    add(ticks, BigDecimal.valueOf(digit, -power), Math.pow(10, power));
                }
            }
        } else {
            double from = logarithmic ? Math.pow(10, low) : low;
            double to = logarithmic ? Math.pow(10, high) : high;
            double size = Math.max(Math.abs(from), Math.abs(to));
            // Long labels need more room.
            double count = Math.max(2, size > 1e4 * (to - from) || !plain(size) ? 0.7 * most : most);
            BigDecimal step = roundStep(Math.max((to - from) / count, whole ? 1 : Double.MIN_NORMAL));
            long first = (long) Math.floor(from / step.doubleValue());
            for (int i = 0; i <= count + 2; i++) {
                add(ticks, step.multiply(BigDecimal.valueOf(first + i)), size);
            }
        }
        return ticks;
    }

    /** The least of 1, 2 or 5 times a power of ten that is not smaller. */
    static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        double lead = least / Math.pow(10, power);
        return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -power);
    }

    static String number(double value) {
        return signed(BigDecimal.valueOf(value)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString());
    }

    private void add(List<Tick> ticks, BigDecimal exact, double size) {
        BigDecimal value = exact.stripTrailingZeros();
        double share = share(value.doubleValue());
        if (!(Math.abs(share - 0.5) <= 0.5 + 1e-9)) {
            return;
        }
        if (value.signum() == 0 || plain(size)) {
            ticks.add(new Tick(share, signed(value.toPlainString()), ""));
        } else {
            int power = value.precision() - value.scale() - 1;
            ticks.add(
                    power(signed(value.movePointLeft(power).toPlainString()) + "\u00d710", power, value.doubleValue()));
        }
    }

    private static boolean plain(double size) {
        return size >= 1e-3 && size < 1e7;
    }

    private Tick power(String base, int exponent, double value) {
        return new Tick(share(value), base, signed(Integer.toString(exponent)));
    }

    private static String signed(String number) {
        return number.replace('-', '\u2212');
    }
}
