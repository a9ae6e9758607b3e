package org.axibie.nodes.field;

import java.util.List;
import org.axibie.nodes.api.Choice;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Label;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.ErrorNorms;
import org.axibie.nodes.common.PointColumns;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Measures a solution against a known one. */
public final class ErrorEvaluationNode extends NodeDefinition {
    enum Reference implements Choice {
        @Label("Point sources of the Cases table")
        POINT_SOURCES,
        @Label("Formula")
        FORMULA,
        @Label("Columns of the Targets table")
        TABLE
    }

    private static final int TARGETS = 3;
    private static final int CASES = 2;
    private static final Setting<Reference> REFERENCE =
            Setting.choice("reference", Reference.POINT_SOURCES, "Exact solution", "What the field is compared with.");
    private static final Setting<String> FORMULA = Setting.text(
                    "formula",
                    "1/sqrt(x^2+y^2+z^2)",
                    "Real part",
                    "In x y z r theta k. One formula for all cases, or one per case parted by bars (|).")
            .when(REFERENCE, Reference.FORMULA);
    private static final Setting<String> FORMULA_IM = Setting.text(
                    "formula_im", "0", "Imaginary part", "Written like the real part.")
            .when(REFERENCE, Reference.FORMULA);
    private static final Setting<String> VALUE =
            column("value_column", "u_re", "Column for the real part", "The exact value at each target.");
    private static final Setting<String> VALUE_IM =
            column("value_im_column", "", "Column for the imaginary part", "Without it the values are real.");
    private static final Setting<String> CASE = column(
            "case_column",
            "",
            "Column for the case",
            "The case that each row belongs to. Without it every row serves every case.");
    private static final PointColumns POINTS = new PointColumns(TARGETS);
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(REFERENCE, FORMULA, FORMULA_IM, VALUE, VALUE_IM, CASE)
            .add(POINTS.settings())
            .add(ErrorNorms.THRESHOLD)
            .build();
    private static final TableSpec ERRORS =
            TableSpec.EMPTY.ints("case").doubles("max_error", "l2_error").ints("targets");

    public ErrorEvaluationNode() {
        super(
                "ErrorEvaluation",
                "Error Evaluation",
                "Measures the error against a known solution, and can fail the workflow.");
    }

    private static Setting<String> column(String key, String fallback, String label, String help) {
        return Setting.column(key, fallback, new Setting.ColumnSource(TARGETS, true, fallback.isEmpty()), label, help)
                .when(REFERENCE, Reference.TABLE);
    }

    @Override
    public String help() {
        return """
                Compares the field with an exact solution at the targets. max_error is the largest difference over \
                the largest exact value, and l2_error is the same ratio of root mean squares.

                Without a Targets table the node chooses points in the domain, at several distances from every body. \
                The solution of an interior Laplace Neumann problem is fixed only up to a constant, so its mean \
                difference is removed first.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(
                Ports.OPERATOR,
                Ports.DENSITIES,
                Ports.cases("Needed to compare with its point sources."),
                Ports.TARGETS.asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(
                Port.table("Errors", "The relative errors of each case, and the number of targets in the domain."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("errors", "Errors", "The error at each target."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(ERRORS);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
