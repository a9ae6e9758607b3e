package org.axibie.solver.internal.data;

import java.util.Arrays;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.rules.AngleGrid;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/** Between values at equally spaced angles and modes. Two real rings share one complex FFT. */
public final class AngularTransform {
    /** Nodes in one task: two cache lines of every mode's array. */
    private static final int BLOCK = 16;

    private final DoubleFFT_1D fft;
    private final double[][] buffers;
    private final int angles;

    private AngularTransform(int angles) {
        this.angles = angles;
        fft = AngleGrid.plan(angles);
        buffers = new double[BLOCK][2 * angles];
    }

    /** The modes of values by node and angle; there must be more than 2 maxMode angles. */
    public static ModalValues analyse(double[][] re, double @Nullable [][] im, int maxMode, Resources resources) {
        ModalValues modes = ModalValues.zeros(maxMode, re.length, im == null);
        Workers.run(
                "Transforming",
                (re.length + BLOCK - 1) / BLOCK,
                resources,
                () -> new AngularTransform(re[0].length),
                (transform, block) -> transform.analyseBlock(re, im, modes, block * BLOCK));
        return modes;
    }

    /** Panels have an even number of nodes, so real rings pair up. */
    private void analyseBlock(double[][] re, double @Nullable [][] im, ModalValues modes, int first) {
        int step = im == null ? 2 : 1;
        int count = Math.min(BLOCK, re.length - first);
        for (int i = 0; i < count; i += step) {
            double[] buffer = buffers[i];
            double[] x = re[first + i];
            double[] y = im == null ? re[first + i + 1] : im[first + i];
            for (int j = 0; j < angles; j++) {
                buffer[2 * j] = x[j];
                buffer[2 * j + 1] = y[j];
            }
            fft.complexForward(buffer);
        }
        double scale = ModalValues.NORMALISATION / (angles * step);
        for (int n = modes.lowest(); n <= modes.maxMode; n++) {
            int at = 2 * Math.floorMod(n, angles);
            int mirror = 2 * Math.floorMod(-n, angles);
            double[] outRe = modes.re(n);
            double[] outIm = modes.im(n);
            for (int i = 0; i < count; i += step) {
                double[] c = buffers[i];
                if (step == 1) {
                    outRe[first + i] = scale * c[at];
                    outIm[first + i] = scale * c[at + 1];
                } else {
                    outRe[first + i] = scale * (c[at] + c[mirror]);
                    outIm[first + i] = scale * (c[at + 1] - c[mirror + 1]);
                    outRe[first + i + 1] = scale * (c[at + 1] + c[mirror + 1]);
                    outIm[first + i + 1] = scale * (c[mirror] - c[at]);
                }
            }
        }
    }

    /** Creates the rows of re and im, by node and angle. With few angles the modes fold over, as they should. */
    public static void synthesize(ModalValues modes, int angles, double[][] re, double[][] im, Resources resources) {
        if (modes.real) {
            Arrays.fill(im, new double[angles]);
        }
        Workers.run(
                "Transforming",
                (modes.nodes + BLOCK - 1) / BLOCK,
                resources,
                () -> new AngularTransform(angles),
                (transform, block) -> transform.synthesizeBlock(modes, re, im, block * BLOCK));
    }

    private void synthesizeBlock(ModalValues modes, double[][] re, double[][] im, int first) {
        int step = modes.real ? 2 : 1;
        int count = Math.min(BLOCK, modes.nodes - first);
        for (int i = 0; i < count; i += step) {
            Arrays.fill(buffers[i], 0);
        }
        for (int n = -modes.maxMode; n <= modes.maxMode; n++) {
            int at = 2 * Math.floorMod(n, angles);
            double[] x = modes.re(n);
            double[] y = modes.im(n);
            double sign = modes.imSign(n);
            for (int i = 0; i < count; i += step) {
                int node = first + i;
                buffers[i][at] += step == 1 ? x[node] : x[node] - sign * y[node + 1];
                buffers[i][at + 1] += step == 1 ? y[node] : sign * y[node] + x[node + 1];
            }
        }
        double scale = 1 / ModalValues.NORMALISATION;
        for (int i = 0; i < count; i += step) {
            double[] buffer = buffers[i];
            fft.complexInverse(buffer, false);
            double[] x = new double[angles];
            double[] y = new double[angles];
            for (int j = 0; j < angles; j++) {
                x[j] = scale * buffer[2 * j];
                y[j] = scale * buffer[2 * j + 1];
            }
            re[first + i] = x;
            if (step == 1) {
                im[first + i] = y;
            } else {
                re[first + i + 1] = y;
            }
        }
    }
}
