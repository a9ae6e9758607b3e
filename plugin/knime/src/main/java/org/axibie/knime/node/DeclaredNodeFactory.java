package org.axibie.knime.node;

import java.io.IOException;
import org.apache.xmlbeans.XmlException;
import org.axibie.knime.dialog.DeclaredNodeDialog;
import org.axibie.nodes.Catalogue;
import org.axibie.nodes.api.NodeDefinition;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDescription41Proxy;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeView;

/** The factory of the node that the catalogue lists under the name of the subclass. */
public abstract class DeclaredNodeFactory extends NodeFactory<DeclaredNodeModel> {
    /** Looked up each time, because KNIME asks for the description before a subclass's fields are set. */
    private NodeDefinition node() {
        return Catalogue.byFactoryName(getClass().getName()).orElseThrow();
    }

    @Override
    protected final NodeDescription createNodeDescription() throws IOException, XmlException {
        return new NodeDescription41Proxy(Description.of(node()));
    }

    @Override
    public final DeclaredNodeModel createNodeModel() {
        return new DeclaredNodeModel(node());
    }

    @Override
    protected final int getNrNodeViews() {
        return node().views().size();
    }

    @Override
    public final NodeView<DeclaredNodeModel> createNodeView(int index, DeclaredNodeModel model) {
        return new DeclaredNodeView(model, index);
    }

    @Override
    protected final boolean hasDialog() {
        return !node().settings().isEmpty();
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        return new DeclaredNodeDialog(node(), WorkflowFolders.current().workflow());
    }
}
