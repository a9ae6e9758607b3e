package org.axibie.solver;

import java.util.ArrayList;
import java.util.List;

/**
 * The far field of a unit sphere, by separation of variables: a core of a given radius in a fluid shell. Densities and
 * speeds are relative to the outside's. A core of density 0 is soft, and one of infinite density rigid.
 */
record LayeredSphere(double coreDensity, double coreSpeed, double core, double shellDensity, double shellSpeed) {
    static final LayeredSphere RIGID = of(Double.POSITIVE_INFINITY, 1);
    static final LayeredSphere SOFT = of(0, 1);

    /** Without a shell. */
    static LayeredSphere of(double density, double speed) {
        return new LayeredSphere(density, speed, 1, 1, 1);
    }

    /** The amplitudes at these cosines of the angle between the wave and the receiver. */
    List<Complex> amplitudes(double k, double... cosines) {
        double[] shifts = phaseShifts(k);
        List<Complex> amplitudes = new ArrayList<>();
        for (double cosine : cosines) {
            Complex sum = Complex.ZERO;
            double below = 0;
            double legendre = 1;
            for (int n = 0; n < shifts.length; n++) {
                sum = sum.plus(Complex.phase(shifts[n]).times((2 * n + 1) * Math.sin(shifts[n]) * legendre / k));
                double above = ((2 * n + 1) * cosine * legendre - n * below) / (n + 1);
                below = legendre;
                legendre = above;
            }
            amplitudes.add(sum);
        }
        return amplitudes;
    }

    double crossSection(double k) {
        return 4 * Math.PI / k * amplitudes(k, 1).get(0).im();
    }

    private double[] phaseShifts(double k) {
        int terms = (int) (k + 8 * Math.cbrt(k) + 6);
        Bessel inCore = Bessel.at(k / coreSpeed * core, terms);
        Bessel inner = Bessel.at(k / shellSpeed * core, terms);
        Bessel outer = Bessel.at(k / shellSpeed, terms);
        Bessel outside = Bessel.at(k, terms);
        double[] shifts = new double[terms];
        for (int n = 0; n < terms; n++) {
            // The value u and the flux v = (du/dr) / (k density), up to a common factor.
            double u = coreDensity == 0 ? 0 : inCore.j[n];
            double v = coreDensity == 0 ? 1 : inCore.slope(inCore.j, n) / (coreDensity * coreSpeed);
            if (core < 1) {
                double impedance = shellDensity * shellSpeed;
                double ofJ = u * inner.slope(inner.y, n) - v * impedance * inner.y[n];
                double ofY = v * impedance * inner.j[n] - u * inner.slope(inner.j, n);
                u = ofJ * outer.j[n] + ofY * outer.y[n];
                v = (ofJ * outer.slope(outer.j, n) + ofY * outer.slope(outer.y, n)) / impedance;
            }
            shifts[n] = Math.atan((u * outside.slope(outside.j, n) - v * outside.j[n])
                    / (u * outside.slope(outside.y, n) - v * outside.y[n]));
        }
        return shifts;
    }

    /** Spherical Bessel functions: y upwards, and j from its ratios and the Wronskian. */
    private record Bessel(double x, double[] j, double[] y) {
        static Bessel at(double x, int terms) {
            double[] y = new double[terms + 2];
            y[0] = -Math.cos(x) / x;
            y[1] = (y[0] - Math.sin(x)) / x;
            for (int n = 1; n <= terms; n++) {
                y[n + 1] = (2 * n + 1) / x * y[n] - y[n - 1];
            }
            double[] j = new double[terms + 1];
            double ratio = 0;
            for (int n = terms + 2 * (int) x + 30; n >= 0; n--) {
                ratio = 1 / ((2 * n + 3) / x - ratio);
                if (n <= terms) {
                    j[n] = 1 / (x * x * (ratio * y[n] - y[n + 1]));
                }
            }
            return new Bessel(x, j, y);
        }

        double slope(double[] function, int n) {
            return n / x * function[n] - function[n + 1];
        }
    }
}
