package org.knime.core.util.pathresolve;

import java.io.File;
import java.net.URI;
import org.knime.core.util.exception.ResourceAccessException;

public final class ResolverUtil {
    private ResolverUtil() {}

    public static native File resolveURItoLocalOrTempFile(URI address) throws ResourceAccessException;
}
