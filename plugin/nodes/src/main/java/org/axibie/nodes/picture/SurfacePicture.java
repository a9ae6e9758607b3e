package org.axibie.nodes.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.axibie.nodes.picture.DepthBuffer.Vertex;

/** Values in colour on the bodies' surfaces, seen from the side where they are largest. */
public final class SurfacePicture {
    /** The least number of facets around the axis that looks round. */
    private static final int LEAST_ANGLES = 144;

    /** The surface is drawn this much finer than the page and then averaged, which smooths its edges. */
    private static final int OVERSAMPLING = 2;

    /** A body as rings along its curve; values are [angle][ring]. */
    private record Mesh(
            double[] r, double[] z, double[] nr, double[] nz, double[][] values, Scale radii, Scale heights) {
        boolean hides(Mesh other) {
            return heights.low() < other.heights.low()
                    && heights.high() > other.heights.high()
                    && radii.high() > other.radii.high()
                    && radii.low() < other.radii.at(0.5);
        }
    }

    private final List<Mesh> meshes = new ArrayList<>();
    private final boolean onModel;
    private final Camera camera;
    private final Vector3D lamp;
    private final Vector3D glint;
    private final double middle;
    private final double halfWidth;
    private final double halfHeight;

    private SurfacePicture(List<Outline> bodies, List<double[][]> values) {
        for (int i = 0; i < bodies.size(); i++) {
            meshes.add(mesh(bodies.get(i), values.get(i)));
        }
        onModel = bodies.get(0).onModel();
        Scale heights = Scale.around(meshes.stream().map(Mesh::z).toList(), false, 0);
        middle = heights.at(0.5);
        halfWidth = meshes.stream().mapToDouble(m -> m.radii.high()).max().orElse(1);
        // A flat body shows more of itself from higher up.
        double elevation = heights.high() - heights.low() < halfWidth ? 0.62 : 0.36;
        camera = Camera.from(azimuthOfLargest(values) - 0.5, elevation);
        lamp = new Vector3D(-0.45, camera.right(), 0.55, camera.up(), 0.7, camera.towards()).normalize();
        glint = lamp.add(camera.towards()).normalize();
        double reach = 0;
        for (Mesh mesh : meshes) {
            for (int i = 0; i < mesh.r.length; i++) {
                reach = Math.max(
                        reach, Math.abs(mesh.z[i] - middle) * Math.cos(elevation) + mesh.r[i] * Math.sin(elevation));
            }
        }
        halfHeight = reach;
    }

    /** The values of each body are [node][angle j], with theta = 2 pi j / count. A body that hides another is cut open. */
    public static Picture of(String title, String valueLabel, List<Outline> bodies, List<double[][]> values) {
        if (bodies.isEmpty()) {
            return Picture.message("There is no surface.");
        }
        SurfacePicture picture = new SurfacePicture(bodies, values);
        return Canvas.picture(title, canvas -> picture.paint(canvas, valueLabel));
    }

    private static Mesh mesh(Outline body, double[][] values) {
        int given = values[0].length;
        double[][] columns = new double[Math.max(given, LEAST_ANGLES)][];
        double[][] interpolation = body.interpolation();
        for (int j = 0; j < columns.length; j++) {
            double[] column = new double[values.length];
            double[] weights = given < LEAST_ANGLES ? cardinals(given, (double) j / columns.length) : new double[0];
            for (int node = 0; node < column.length; node++) {
                column[node] = given < LEAST_ANGLES ? 0 : values[node][j];
                for (int k = 0; k < weights.length; k++) {
                    column[node] += weights[k] * values[node][k];
                }
            }
            columns[j] = body.resampled(column, interpolation);
        }
        double[] r = body.resampled(body.r());
        double[] z = body.resampled(body.z());
        return new Mesh(
                r,
                z,
                body.resampled(body.nr()),
                body.resampled(body.nz()),
                columns,
                Scale.around(List.of(r), false, 0),
                Scale.around(List.of(z), false, 0));
    }

    /** The weights of trigonometric interpolation from that many even samples, at a share of the full turn. */
    private static double[] cardinals(int count, double share) {
        double[] weights = new double[count];
        for (int k = 0; k < count; k++) {
            double half = Math.PI * (share - (double) k / count);
            double below = count * (count % 2 == 0 ? Math.tan(half) : Math.sin(half));
            weights[k] = Math.abs(half) < 1e-12 ? 1 : Math.sin(count * half) / below;
        }
        return weights;
    }

    private static double azimuthOfLargest(List<double[][]> values) {
        double largest = 0;
        double azimuth = 0;
        for (double[][] body : values) {
            for (double[] ring : body) {
                for (int j = 0; j < ring.length; j++) {
                    // The margin keeps rounding from turning a symmetric picture.
                    if (Math.abs(ring[j]) > 1.001 * largest) {
                        largest = Math.abs(ring[j]);
                        azimuth = 2 * Math.PI * j / ring.length;
                    }
                }
            }
        }
        return azimuth;
    }

    private void paint(Canvas canvas, String valueLabel) {
        int width = (int) (canvas.width() - ColourBar.WIDTH - 30);
        int height = (int) (canvas.height() - Canvas.TOP - 42);
        double unit = 0.49 * Math.min(width / halfWidth, height / halfHeight);
        DepthBuffer buffer = new DepthBuffer(OVERSAMPLING * width, OVERSAMPLING * height);
        for (Mesh mesh : meshes) {
            // The stretches of a model can hide each other together, though none does alone.
            boolean cut = onModel ? meshes.size() > 1 : meshes.stream().anyMatch(mesh::hides);
            Vertex[] before = meridian(mesh, cut, 0, unit, width, height);
            for (int j = 1; j <= mesh.values.length; j++) {
                Vertex[] after = meridian(mesh, cut, j % mesh.values.length, unit, width, height);
                double facing = Math.cos(
                        2 * Math.PI * j / mesh.values.length - camera.towards().getAlpha() - 0.25);
                for (int i = 1; i < after.length && !(cut && facing > 0.45); i++) {
                    buffer.triangle(before[i - 1], before[i], after[i]);
                    buffer.triangle(before[i - 1], after[i], after[i - 1]);
                }
                before = after;
            }
        }
        ColourBar colours = ColourBar.of(buffer.values());
        Rectangle2D box = new Rectangle2D.Double(30, Canvas.TOP, width, height);
        canvas.raster(buffer.pixels(colours), OVERSAMPLING * width, box);
        double spare = Math.max(0, width / 2.0 - unit * halfWidth - 40);
        colours.draw(canvas, new Rectangle2D.Double(box.getX(), box.getY(), width - spare, height), valueLabel);
        camera.triad(canvas);
        Camera.ruler(canvas, box.getCenterX(), unit);
    }

    private Vertex[] meridian(Mesh mesh, boolean cut, int angle, double unit, int width, int height) {
        Vector3D outwards = new Vector3D(2 * Math.PI * angle / mesh.values.length, 0);
        Vertex[] vertices = new Vertex[mesh.r.length];
        for (int i = 0; i < vertices.length; i++) {
            Vector3D point = new Vector3D(unit * mesh.r[i], outwards, unit * (mesh.z[i] - middle), Vector3D.PLUS_K);
            Vector3D normal = new Vector3D(mesh.nr[i], outwards, mesh.nz[i], Vector3D.PLUS_K);
            // The inside of a body that is cut open is pale, which sets off the cut and what lies within.
            boolean behind = (cut || onModel) && normal.dotProduct(camera.towards()) < 0;
            boolean inside = behind && !onModel;
            double side = (behind ? -1 : 1) / normal.getNorm();
            double diffuse = Math.max(0, side * normal.dotProduct(lamp));
            double shine = Math.pow(Math.max(0, side * normal.dotProduct(glint)), 60);
            vertices[i] = new Vertex(
                    OVERSAMPLING * (width / 2.0 + point.dotProduct(camera.right())),
                    OVERSAMPLING * (height / 2.0 - point.dotProduct(camera.up())),
                    point.dotProduct(camera.towards()),
                    mesh.values[angle][i],
                    inside ? 1.5 + 0.25 * diffuse : 0.62 + 0.4 * diffuse + 0.2 * shine);
        }
        return vertices;
    }
}
