package org.axibie.knime.port;

import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** The view of a curve or operator port. */
final class DetailsView {
    private DetailsView() {}

    static JComponent[] of(String title, String details) {
        JTextArea text = new JTextArea(details, 12, 60);
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setMargin(new Insets(8, 8, 8, 8));
        JScrollPane pane = new JScrollPane(text);
        pane.setName(title);
        return new JComponent[] {pane};
    }
}
