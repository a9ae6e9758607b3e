package org.axibie.cli.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A node as its workflow lists it.
 *
 * @param file its settings, named from the outermost workflow's folder
 * @param container whether it is a metanode or a component
 * @param innerFiles the settings of the ordinary nodes in it, at any depth
 */
record NodeEntry(int id, String file, boolean container, List<String> innerFiles) {
    /** A root, a drive, or a step up. */
    private static final Pattern LEAVING = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)");

    /** The folder of the settings, with its last slash. */
    String folder() {
        return folderOf(file);
    }

    private static String folderOf(String file) {
        return file.substring(0, file.lastIndexOf('/') + 1);
    }

    /** Follows the lists of a workflow and its metanodes, and holds every settings file inside its own workflow. */
    static final class Reader {
        private final WorkflowFiles files;
        private final ConfigReader configs;
        private int count;

        Reader(WorkflowFiles files, ConfigReader configs) {
            this.files = files;
            this.configs = configs;
        }

        NodeEntry read(Config entry) {
            return read(entry, "", 0);
        }

        private NodeEntry read(Config entry, String workflow, int depth) {
            if (++count > WorkflowLimits.NODES) {
                throw new UnloadableWorkflowException("The workflow has more nodes than the limit of "
                        + WorkflowLimits.count(WorkflowLimits.NODES) + ", with those in metanodes. Split it.");
            }
            String name = entry.text("node_settings_file").replace('\\', '/');
            if (LEAVING.matcher(name).find()) {
                throw entry.damaged("the settings file " + name
                        + " must lie inside the workflow. Move it there, and name it without a root or '..'");
            }
            String file = workflow + name;
            boolean container = !"NativeNode".equals(entry.find("node_type").orElse("NativeNode"));
            List<String> innerFiles = new ArrayList<>();
            // The main file of a locked metanode is encrypted under another name, and stays closed.
            String main = folderOf(file) + WorkflowFiles.MAIN_FILE;
            if (files.has(file) && container && files.has(main)) {
                if (folderOf(name).replace("./", "").replace("/", "").isEmpty()) {
                    throw entry.damaged("the metanode is the workflow that holds it. Remove it");
                }
                if (depth == WorkflowLimits.METANODE_DEPTH) {
                    throw new UnloadableWorkflowException(
                            "The workflow's metanodes are nested deeper than the limit of "
                                    + WorkflowLimits.METANODE_DEPTH
                                    + " levels, or one links to itself. Expand some of them.");
                }
                for (Config innerEntry : configs.read(main).list("nodes")) {
                    NodeEntry inner = read(innerEntry, folderOf(file), depth + 1);
                    innerFiles.addAll(inner.container() ? inner.innerFiles() : List.of(inner.file()));
                }
            }
            return new NodeEntry(entry.integer("id"), file, container, innerFiles);
        }
    }
}
