package org.axibie.knime.dialog;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.text.Numbers;

/** Edits text, a file name or a number. Numbers are typed, since a spinner would round 1e-10 to 0. */
record TextEditor(JTextComponent input, JComponent component, OptionalInt automatic) implements Editor {
    static TextEditor line(OptionalInt automatic) {
        JTextField field = new JTextField(COLUMNS);
        return new TextEditor(field, field, automatic);
    }

    static TextEditor lines() {
        JTextArea area = new JTextArea(6, COLUMNS);
        return new TextEditor(area, new JScrollPane(area), OptionalInt.empty());
    }

    static TextEditor file(Path workflowFolder) {
        JTextField field = new JTextField();
        JButton browse = new JButton("Browse...");
        browse.addActionListener(event -> {
            JFileChooser chooser = new JFileChooser(workflowFolder.toFile());
            if (chooser.showOpenDialog(field) == JFileChooser.APPROVE_OPTION) {
                field.setText(nameFor(chooser.getSelectedFile().toPath(), workflowFolder));
            }
        });
        JPanel panel = new JPanel(new BorderLayout(4, 0));
        panel.add(field, BorderLayout.CENTER);
        panel.add(browse, BorderLayout.EAST);
        return new TextEditor(field, panel, OptionalInt.empty());
    }

    /** A file inside the workflow gets a relative name, with slashes, so that it travels with it to any system. */
    static String nameFor(Path file, Path workflowFolder) {
        return file.startsWith(workflowFolder)
                ? workflowFolder
                        .relativize(file)
                        .toString()
                        .replace(file.getFileSystem().getSeparator(), "/")
                : file.toString();
    }

    @Override
    public void show(Object stored, List<Optional<TableSpec>> inputs) {
        if (stored instanceof Integer whole && automatic.equals(OptionalInt.of(whole))) {
            input.setText("auto");
        } else {
            input.setText(stored instanceof Double number ? Numbers.plain(number) : stored.toString());
        }
        input.setCaretPosition(0);
    }

    @Override
    public String text() {
        return input.getText();
    }
}
