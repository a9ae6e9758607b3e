package org.axibie.nodes.picture;

/** Colours for values from 0 to 1. They are laid out in the Oklab space, so equal steps look equally large. */
enum ColourMap {
    /** Dark violet through teal to yellow, with lightness rising evenly: for magnitudes. */
    RISING,
    /** Blue through white to red, with lightness falling evenly to both sides: for signed values. */
    SIGNED;

    private final int[] table = new int[256];

    static {
        for (int i = 0; i < 256; i++) {
            double t = i / 255.0;
            RISING.table[i] =
                    oklch(0.28 + 0.64 * t, 0.095 + 0.3 * (t - 0.35) * (t - 0.35) * (1 - 0.3 * t), 305 - 200 * t);
            double away = Math.abs(2 * t - 1);
            double hue = t < 0.5 ? 228 + 34 * away : 58 - 36 * away;
            SIGNED.table[i] = oklch(0.97 - 0.57 * away, 0.155 * Math.sin(1.9 * away), hue);
        }
    }

    int rgb(double share) {
        return table[(int) Math.max(0, Math.min(255, Math.round(255 * share)))];
    }

    /** Ottosson's Oklab, in polar form, to sRGB. */
    private static int oklch(double lightness, double chroma, double hueDegrees) {
        double a = chroma * Math.cos(Math.toRadians(hueDegrees));
        double b = chroma * Math.sin(Math.toRadians(hueDegrees));
        double l = Math.pow(lightness + 0.39634 * a + 0.21580 * b, 3);
        double m = Math.pow(lightness - 0.10556 * a - 0.06385 * b, 3);
        double s = Math.pow(lightness - 0.08948 * a - 1.29149 * b, 3);
        return channel(4.07674 * l - 3.30771 * m + 0.23097 * s) << 16
                | channel(-1.26844 * l + 2.60976 * m - 0.34132 * s) << 8
                | channel(-0.00420 * l - 0.70342 * m + 1.70762 * s);
    }

    private static int channel(double linear) {
        double encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, encoded)));
    }
}
