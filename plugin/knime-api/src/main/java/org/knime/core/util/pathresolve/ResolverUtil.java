package org.knime.core.util.pathresolve;

import java.io.File;
import java.io.IOException;
import java.net.URI;

public final class ResolverUtil {
    private ResolverUtil() {}

    public static native File resolveURItoLocalOrTempFile(URI address) throws IOException;
}
