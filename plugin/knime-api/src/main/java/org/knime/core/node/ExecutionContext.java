package org.knime.core.node;

import java.io.IOException;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.filestore.FileStore;

public class ExecutionContext extends ExecutionMonitor {
    private ExecutionContext() {}

    public native FileStore createFileStore(String name) throws IOException;

    public native BufferedDataContainer createDataContainer(DataTableSpec spec, DataContainerSettings settings);
}
