package org.axibie.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.axibie.nodes.io.FileErrors;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A tree of KNIME's XML settings: named entries and named subtrees. Null entries count as absent. */
final class Config {
    /** KNIME writes control characters, and a percent sign that could be mistaken, as %% and five digits. */
    private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

    private final String place;
    private final Map<String, String> entries = new LinkedHashMap<>();
    private final Map<String, Config> children = new LinkedHashMap<>();

    private Config(String place) {
        this.place = place;
    }

    /** Reads a file of a workflow; messages name it relative to the workflow's folder. */
    static Config read(Path folder, String file) {
        try (InputStream in = Files.newInputStream(folder.resolve(file))) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The default handler of errors prints them as well.
            builder.setErrorHandler(new DefaultHandler());
            return of(builder.parse(in).getDocumentElement(), file);
        } catch (IOException e) {
            throw new UnloadableWorkflowException(
                    "Cannot read the workflow's " + file + ": " + FileErrors.reason(e) + ".", e);
        } catch (SAXException | ParserConfigurationException e) {
            String line = e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
            throw new UnloadableWorkflowException(
                    "The workflow's " + file + " is damaged" + line + ": " + e.getMessage(), e);
        }
    }

    private static Config of(Element element, String place) {
        Config config = new Config(place);
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                String key = unescaped(child.getAttribute("key"));
                if ("config".equals(child.getTagName())) {
                    config.children.put(key, of(child, place + ", " + key));
                } else if (!"true".equals(child.getAttribute("isnull"))) {
                    config.entries.put(key, unescaped(child.getAttribute("value")));
                }
            }
        }
        return config;
    }

    private static String unescaped(String text) {
        return text.contains("%%")
                ? ESCAPE.matcher(text)
                        .replaceAll(
                                code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))))
                : text;
    }

    Map<String, String> entries() {
        return entries;
    }

    Map<String, Config> children() {
        return children;
    }

    boolean hasChild(String key) {
        return children.containsKey(key);
    }

    /** The subtree of that name, which is empty if there is none. */
    Config child(String key) {
        return children.getOrDefault(key, new Config(place + ", " + key));
    }

    Collection<Config> list(String key) {
        return child(key).children.values();
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    String text(String key) {
        return find(key).orElseThrow(() -> damaged("it has no entry " + key));
    }

    int integer(String key) {
        try {
            return Integer.parseInt(text(key));
        } catch (NumberFormatException e) {
            throw damaged(key + " is not a whole number");
        }
    }

    UnloadableWorkflowException damaged(String how) {
        return new UnloadableWorkflowException("The workflow is damaged in " + place + ": " + how + ".");
    }
}
