package org.axibie.knime.port;

import java.io.File;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.axibie.nodes.port.PortValue;
import org.jspecify.annotations.Nullable;

/**
 * One stored operator in memory, while the heap has room. KNIME hands each node a fresh copy of a port object, so the
 * copies find their common cache by the operator's ID. It goes when the last of them does.
 */
final class OperatorCache {
    private static final Map<String, WeakReference<OperatorCache>> BY_ID = new HashMap<>();

    private @Nullable File file;
    private SoftReference<PortValue> operator = new SoftReference<>(null);

    private OperatorCache() {}

    static synchronized OperatorCache of(String id) {
        BY_ID.values().removeIf(reference -> reference.get() == null);
        WeakReference<OperatorCache> known = BY_ID.get(id);
        OperatorCache cache = known == null ? null : known.get();
        if (cache == null) {
            cache = new OperatorCache();
            BY_ID.put(id, new WeakReference<>(cache));
        }
        return cache;
    }

    /** The operator of this file, or null. A copy of the workflow has the same ID, but a file of its own. */
    synchronized @Nullable PortValue get(File store) {
        return store.equals(file) ? operator.get() : null;
    }

    synchronized void put(File store, PortValue value) {
        file = store;
        operator = new SoftReference<>(value);
    }
}
