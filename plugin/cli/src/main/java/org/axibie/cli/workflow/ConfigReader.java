package org.axibie.cli.workflow;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.axibie.nodes.io.FileErrors;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the XML files of one workflow, within the limits. */
final class ConfigReader {
    /** KNIME writes control characters, and a percent sign that could be mistaken, as %% and five digits. */
    private static final Pattern ESCAPE = Pattern.compile("%%(\\d{5})");

    private final WorkflowFiles files;
    private final SAXParser parser;
    private long bytesRead;

    ConfigReader(WorkflowFiles files) {
        this.files = files;
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            parser = factory.newSAXParser();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("Java's XML parser lacks a feature", e);
        }
    }

    Config read(String file) {
        Tree tree = new Tree(file);
        try {
            parser.parse(new ByteArrayInputStream(bytes(file)), tree);
        } catch (IOException e) {
            throw new UnloadableWorkflowException(
                    "The workflow's " + file + " is damaged: its encoding is unknown. Save it as UTF-8.", e);
        } catch (SAXException e) {
            String line = e instanceof SAXParseException at ? " at line " + at.getLineNumber() : "";
            throw new UnloadableWorkflowException(
                    "The workflow's " + file + " is damaged" + line + ": " + e.getMessage(), e);
        }
        return tree.root;
    }

    private byte[] bytes(String file) {
        byte[] bytes;
        try (InputStream in = files.open(file)) {
            bytes = in.readNBytes(WorkflowLimits.XML_FILE_BYTES + 1);
        } catch (IOException e) {
            throw new UnloadableWorkflowException(
                    "Cannot read the workflow's " + file + ": " + FileErrors.reason(e) + ".", e);
        }
        if (bytes.length > WorkflowLimits.XML_FILE_BYTES) {
            throw beyond(file, "is larger", WorkflowLimits.megabytes(WorkflowLimits.XML_FILE_BYTES));
        }
        bytesRead += bytes.length;
        if (bytesRead > WorkflowLimits.XML_BYTES) {
            throw new UnloadableWorkflowException("The workflow's XML files together are larger than the limit of "
                    + WorkflowLimits.megabytes(WorkflowLimits.XML_BYTES) + ". Split the workflow.");
        }
        return bytes;
    }

    private static UnloadableWorkflowException beyond(String file, String how, String limit) {
        return new UnloadableWorkflowException("The workflow's " + file + " " + how + " than the limit of " + limit
                + " for an XML file. If it is not damaged, "
                + (file.endsWith(WorkflowFiles.MAIN_FILE) ? "split the workflow." : "remove the node or use --knime."));
    }

    private static String attribute(Attributes attributes, String name) {
        String text = Objects.requireNonNullElse(attributes.getValue(name), "");
        return text.contains("%%")
                ? ESCAPE.matcher(text)
                        .replaceAll(
                                code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1)))))
                : text;
    }

    /** Builds the tree of one file. */
    private static final class Tree extends DefaultHandler {
        private final String file;
        private final Config root;
        /** Stands for an entry, whose content means nothing. */
        private final Config ignored = new Config("");

        private final Deque<Config> open = new ArrayDeque<>();
        private int elements;

        Tree(String file) {
            this.file = file;
            root = new Config(file);
        }

        @Override
        public void startElement(String uri, String localName, String tag, Attributes attributes) {
            if (open.size() == WorkflowLimits.XML_DEPTH) {
                throw beyond(file, "is nested deeper", WorkflowLimits.XML_DEPTH + " levels");
            }
            if (++elements > WorkflowLimits.XML_ELEMENTS) {
                throw beyond(file, "has more elements", WorkflowLimits.count(WorkflowLimits.XML_ELEMENTS));
            }
            Config parent = open.peek();
            if (parent == null) {
                open.push(root);
            } else if ("config".equals(tag)) {
                open.push(parent.addChild(attribute(attributes, "key")));
            } else {
                if (!"true".equals(attributes.getValue("isnull"))) {
                    parent.entries().put(attribute(attributes, "key"), attribute(attributes, "value"));
                }
                open.push(ignored);
            }
        }

        @Override
        public void endElement(String uri, String localName, String tag) {
            open.pop();
        }
    }
}
