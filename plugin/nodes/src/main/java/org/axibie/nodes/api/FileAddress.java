package org.axibie.nodes.api;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.axibie.solver.InvalidInputException;

/** What a file setting holds: a path, a file: address, or a knime:// address. */
final class FileAddress {
    /** The scheme, the host and the path. */
    private static final Pattern ADDRESS = Pattern.compile("(?is)(file|knime):(?://([^/]*)|(?=/))(.*)");

    private FileAddress() {}

    static Path resolve(String text, Context context) {
        try {
            Matcher parts = ADDRESS.matcher(text);
            if (!parts.matches()) {
                return context.workflowFolder().resolve(text);
            }
            String host = parts.group(2) == null ? "" : parts.group(2);
            // People write spaces as they are or as %20. A plus or a lone percent sign stays what it is.
            String path = URLDecoder.decode(
                    parts.group(3).replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"),
                    StandardCharsets.UTF_8);
            if ("file".equalsIgnoreCase(parts.group(1))) {
                return Path.of(address("file", host.isEmpty() || "localhost".equalsIgnoreCase(host) ? "" : host, path));
            }
            String relative = path.replaceFirst("^/+", "");
            return switch (host.toLowerCase(Locale.ROOT)) {
                case "knime.workflow" -> context.workflowFolder().resolve(relative);
                case "knime.workflow.data" ->
                    context.workflowFolder().resolve("data").resolve(relative);
                default -> context.locate(address("knime", host, path));
            };
        } catch (InvalidInputException e) {
            throw e;
        } catch (IllegalArgumentException | URISyntaxException e) {
            throw new InvalidInputException(
                    "'" + text + "' is not a file name, or the address of a file on this computer.", e);
        }
    }

    /** The file system refuses an address that is not in ASCII. */
    private static URI address(String scheme, String host, String path) throws URISyntaxException {
        return new URI(new URI(scheme, host, path, null, null).toASCIIString());
    }
}
