package org.axibie.solver.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.formulation.BlockSystemFormat;
import org.axibie.solver.internal.mesh.AdaptiveMesh;
import org.axibie.solver.internal.mesh.Meridian;
import org.junit.Test;

/** Headers that are wrong although their checksum is right. */
public class SystemFormatTest {
    /** The mark, the version and the length come before the header. */
    private static final int HEADER = 12;

    private final Resources resources = Resources.defaults().withThreads(1);
    private final ModalSystem system = ModalSystem.build(
            new Problem(Equation.yukawa(1), Side.EXTERIOR, new Condition.Dirichlet()),
            AdaptiveMesh.of(new Meridian(Geometry.of(List.of(Shapes.cone(1, 2, 0)))), 1e-2),
            0,
            resources);
    private final byte[] sound;
    private final int end;

    public SystemFormatTest() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SystemFormat.write(system, out);
        sound = out.toByteArray();
        end = HEADER + ByteBuffer.wrap(sound).getInt(8);
    }

    private int find(String text) {
        return new String(sound, ISO_8859_1).indexOf(text);
    }

    private ModalSystem read(ByteBuffer bytes) throws IOException {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.array(), HEADER, end - HEADER);
        return SystemFormat.read(
                new ByteArrayInputStream(bytes.putLong(end, checksum.getValue()).array()), resources);
    }

    private ByteBuffer copy() {
        return ByteBuffer.wrap(sound.clone());
    }

    private void assertRefused(ByteBuffer bytes, String words) {
        String message = String.valueOf(
                assertThrows(IOException.class, () -> read(bytes)).getMessage());
        assertTrue(message, message.contains(words));
    }

    @Test
    public void unknownNamesAndVersionsAskForANewerRelease() {
        for (String name : List.of("YUKAWA", "EXTERIOR", "dirichlet", "GIVEN_FIELD")) {
            assertRefused(copy().put(find(name), (byte) 'X'), "X" + name.substring(1) + ", needs a newer AxiBIE");
        }
        assertRefused(copy().putInt(4, 3), "needs a newer AxiBIE");
    }

    @Test
    public void impossibleProblemsAndEquationsAreRefused() {
        assertRefused(copy().putDouble(find("YUKAWA") + 6, -1), "impossible problem");
        int id = find("GIVEN_FIELD") + 11;
        assertRefused(copy().putInt(id + 4, 3), "impossible count");
        assertRefused(copy().putInt(id + 16, 1), "impossible count or index");
        assertRefused(copy().putDouble(id + 24, Double.NaN), "impossible numbers");
    }

    @Test
    public void everyImpossibleCountOrIndexIsRefused() throws IOException {
        read(copy()).close();
        assertFalse(system.elimination.merges().isEmpty());
        ByteArrayOutputStream equations = new ByteArrayOutputStream();
        BlockSystemFormat.write(system.formulation, new DataOutputStream(equations));
        int maxMode = find("GIVEN_FIELD") - 2 + equations.size();
        int halves = maxMode + 12;
        // The halves, the order, the densities, the merges, then the first merge's count, panels and basis.
        int firstMerge = 6 + system.elimination.merges().get(0).panels().length;
        int remaining = system.elimination.remaining().length + 1;
        int[] places = IntStream.concat(
                        IntStream.range(-1, firstMerge).map(i -> i < 0 ? maxMode : halves + 4 * i),
                        IntStream.rangeClosed(1, remaining).map(i -> end - 4 * i))
                .toArray();
        for (int place : places) {
            for (int value : new int[] {-1, Integer.MIN_VALUE, Integer.MAX_VALUE, 1 << 20, system.mesh.panelCount()}) {
                assertRefused(copy().putInt(place, value), "The stored operator is damaged");
            }
        }
        assertRefused(copy().putInt(end - 4, system.elimination.remaining()[0]), "names a panel twice");
        assertRefused(copy().putInt(end - 4, system.elimination.merges().get(0).panels()[1]), "not there");
    }
}
