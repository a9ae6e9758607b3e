package org.axibie.knime.port;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.port.PortKind;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableFormat;
import org.axibie.nodes.values.StoredValues;
import org.knime.core.data.filestore.FileStore;
import org.knime.core.data.filestore.FileStorePortObject;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/**
 * A factored operator. It lives in a file store, is read when a node first needs it, and stays in memory only while the
 * heap has room.
 */
public final class OperatorPortObject extends FileStorePortObject {
    private static final int BUFFER_BYTES = 1 << 16;

    private final String id;
    private final String summary;
    private final String details;
    private final OperatorCache cache;

    private OperatorPortObject(String id, String summary, String details) {
        this.id = id;
        cache = OperatorCache.of(id);
        this.summary = summary;
        this.details = details;
    }

    private OperatorPortObject(String id, FileStore store, PortValue operator) {
        super(List.of(store));
        this.id = id;
        cache = OperatorCache.of(id);
        summary = operator.summary();
        details = operator.details();
    }

    static OperatorPortObject store(PortValue operator, ExecutionContext exec, Context context) throws IOException {
        // The iterations of a loop share one folder of file stores, so each needs a name of its own.
        String id = UUID.randomUUID().toString();
        FileStore store = exec.createFileStore("operator-" + id + ".bin");
        File file = store.getFile();
        boolean written = false;
        try {
            try (OutputStream out = new BufferedOutputStream(
                    Cancellable.output(Files.newOutputStream(file.toPath()), context), BUFFER_BYTES)) {
                operator.write(out);
            }
            written = true;
        } catch (IOException e) {
            throw new IOException(
                    "The operator cannot be written to " + file.getParent() + " (" + e.getMessage()
                            + "). Free some disk space, or choose another folder for temporary files in KNIME's"
                            + " preferences.",
                    e);
        } finally {
            if (!written) {
                Files.deleteIfExists(file.toPath());
            }
        }
        OperatorPortObject object = new OperatorPortObject(id, store, operator);
        object.offer(operator, context);
        return object;
    }

    /** The operator, which the caller closes unless it is {@link #shared}. */
    PortValue open(Context context) throws IOException {
        PortValue operator = cache.get(file());
        if (operator != null) {
            return operator;
        }
        if (!file().isFile()) {
            throw new IOException("The stored operator is missing from the workflow's folder."
                    + " Reset Matrix Assembly and Factorization and execute it again.");
        }
        context.progress(0, "Reading the stored operator");
        try (InputStream in = new BufferedInputStream(
                Cancellable.input(Files.newInputStream(file().toPath()), context), BUFFER_BYTES)) {
            operator = StoredValues.read(PortKind.OPERATOR, in, context);
        }
        offer(operator, context);
        return operator;
    }

    /**
     * Whether nodes share the operator in memory. A larger one may hold a temporary file, and KNIME never says when a
     * port is dropped, so each node opens and closes its own.
     */
    boolean shared(Context context) {
        return file().length() <= context.memoryBytes() / 2;
    }

    private void offer(PortValue operator, Context context) {
        if (shared(context)) {
            cache.put(file(), operator);
        }
    }

    private File file() {
        return getFileStore(0).getFile();
    }

    @Override
    public String getSummary() {
        return summary;
    }

    @Override
    public PortObjectSpec getSpec() {
        return new OperatorPortObjectSpec();
    }

    @Override
    public JComponent[] getViews() {
        return DetailsView.of("Operator", details);
    }

    /** Named in plugin.xml. It saves the texts alone; KNIME saves the file store. */
    public static final class Serializer extends PortObjectSerializer<OperatorPortObject> {
        @Override
        public void savePortObject(OperatorPortObject object, PortObjectZipOutputStream out, ExecutionMonitor exec)
                throws IOException {
            out.putNextEntry(new ZipEntry("summary.bin"));
            Table.of(Column.ofStrings("text", new String[] {object.id, object.summary, object.details}))
                    .write(out);
        }

        @Override
        public OperatorPortObject loadPortObject(
                PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor exec) throws IOException {
            in.getNextEntry();
            Column text = TableFormat.read(in).get(0).column("text");
            return new OperatorPortObject(text.textAt(0), text.textAt(1), text.textAt(2));
        }
    }
}
