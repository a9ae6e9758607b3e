package org.axibie.solver.internal.rules;

/**
 * A rule on [0, 1] for Hadamard's finite part of x^-2, and for x^j and x^j log x with even j below 16. Applied to both
 * sides of a point it integrates a hypersingular kernel, whose odd terms cancel. The nodes are sin^2(pi i / 40.5), and of
 * all exact weights these have the least sum of (w / x^2)^2, which is what magnifies rounding. Their last bits
 * are chosen so that the sum for x^-2 has no bias.
 */
public final class FinitePartRule {
    public static final double[] NODES = {
        0.006005075261595509,
        0.023876057330792334,
        0.05318367983829387,
        0.09322396486851621,
        0.14303513272105048,
        0.2014207041486069,
        0.2669782401487305,
        0.3381330289708394,
        0.41317591116653474,
        0.49030433411408775,
        0.5676656498750654,
        0.643401616355545,
        0.7156930328406268,
        0.7828034377432692,
        0.8431208189343667,
        0.8951963347593795,
        0.9377791156510454,
        0.9698463103929541,
        0.9906276553136923,
        0.9996239762521152
    };

    public static final double[] WEIGHTS = {
        -0.007764953237354436,
        0.14041421821894468,
        -0.13987746996609984,
        -0.11917539421992551,
        1.2714987210515567,
        -2.830830156880936,
        4.52406135541413,
        -4.593268444021796,
        2.4261499738894523,
        2.929188506794159,
        -9.83694187186091,
        16.52658618959298,
        -19.390857973772608,
        16.620057164916805,
        -7.159287873060354,
        -6.530018727954,
        20.697038114910523,
        -29.873995201495553,
        29.622752632286794,
        -13.275728810605806
    };

    private FinitePartRule() {}
}
