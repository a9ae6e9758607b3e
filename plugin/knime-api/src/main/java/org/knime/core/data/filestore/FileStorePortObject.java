package org.knime.core.data.filestore;

import java.util.List;
import org.knime.core.node.port.PortObject;

public abstract class FileStorePortObject implements PortObject {
    protected FileStorePortObject() {}

    protected FileStorePortObject(List<FileStore> stores) {}

    protected native FileStore getFileStore(int index);
}
