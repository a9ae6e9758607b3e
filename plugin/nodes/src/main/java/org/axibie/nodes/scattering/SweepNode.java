package org.axibie.nodes.scattering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.forecast.Foreseeable;
import org.axibie.nodes.forecast.Workload;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.Accuracy;
import org.axibie.nodes.settings.EquationSettings;
import org.axibie.nodes.settings.Ports;
import org.axibie.nodes.settings.ProblemSettings;
import org.axibie.nodes.settings.Vectors;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.text.Numbers;
import org.axibie.nodes.text.Range;
import org.axibie.nodes.values.CurveValue;
import org.axibie.nodes.view.Plot;
import org.axibie.nodes.view.ViewData;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.jspecify.annotations.Nullable;

/** Gives the target strength over wavenumbers and angles. */
public final class SweepNode extends NodeDefinition implements Foreseeable {
    private static final Setting<String> WAVENUMBERS = Setting.text(
                    "wavenumbers", "0.5:0.5:10", "Wavenumbers", "One, a comma list, or from:step:to.")
            .when(EquationSettings.GIVEN, EquationSettings.Given.WAVENUMBER);
    private static final Setting<String> FREQUENCIES = Setting.text(
                    "frequencies", "100:100:2000", "Frequencies", "In hertz: one, a comma list, or from:step:to.")
            .when(EquationSettings.GIVEN, EquationSettings.Given.FREQUENCY);
    private static final Setting<String> ANGLES = Setting.text(
                    "angles",
                    "90",
                    "Angles",
                    "Between +z and the incident wave's direction of travel, in degrees: one, a comma list,"
                            + " or from:step:to.")
            .withFlag("--backscatter");
    private static final Setting<Double> BISTATIC = Setting.number(
            "bistatic_angle",
            0,
            Range.ANY,
            "Bistatic angle",
            "Between the transmitter and the receiver, in degrees, in the plane of the axis; 0 is" + " backscatter.");
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(EquationSettings.GIVEN, WAVENUMBERS, FREQUENCIES, EquationSettings.SOUND_SPEED, ANGLES, BISTATIC)
            .add(ProblemSettings.CONDITIONS)
            .add(Accuracy.MODES, Accuracy.ONLY_WARN)
            .build();
    private static final TableSpec RESULTS = TableSpec.EMPTY
            .doubles(
                    "wavenumber",
                    "frequency",
                    "angle_deg",
                    "f_re",
                    "f_im",
                    "ts_db",
                    "scattering",
                    "extinction",
                    "error_estimate")
            .ints("tolerance_met")
            .strings("message")
            .ints("panels", "modes");

    public SweepNode() {
        super("Sweep", "Sweep", "Gives the target strength against wavenumber or frequency, and angle.");
    }

    @Override
    public String help() {
        return """
                Scatters a unit plane wave off the bodies for every wavenumber and angle, to the curve's tolerance. \
                All angles share one factorization. Wavenumbers run side by side on all cores, as many as the \
                memory holds. Only their results are kept, so a long sweep needs no more memory than a short one.

                A wavenumber that fails keeps its rows, with missing values and the cause in the column message. One \
                that misses the tolerance has tolerance_met 0. Either gives a warning and loses no other; the node \
                fails only if no result meets the tolerance.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.CURVE);
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table(
                "Target strength",
                "One row per wavenumber and angle, with the scattering and extinction cross-sections, and the"
                        + " panels and the highest mode that it took."));
    }

    @Override
    public List<View> views() {
        return List.of(new View(
                "target-strength",
                "Target strength",
                "Against wavenumber or frequency; against angle if there are more angles."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(RESULTS);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        Surface curve = CurveValue.at(inputs, 0);
        double[] given = given(settings);
        double[] angles = Numbers.list(settings.get(ANGLES), ANGLES.title());
        boolean byFrequency = FREQUENCIES.applies(settings);
        int rows = Work.requireRoom(
                "Target strength",
                (double) given.length * angles.length,
                RESULTS.columns().size(),
                "wavenumbers or angles",
                context);
        double[] wavenumbers = wavenumbers(settings);
        List<Sweeper.Outcome<List<Echo>>> outcomes = Sweeper.run(wavenumbers, context, task(settings, curve, context));

        RuntimeException firstFailure = outcomes.get(0).failure();
        if (firstFailure != null && outcomes.stream().allMatch(outcome -> outcome.failure() != null)) {
            throw firstFailure;
        }
        TableBuilder builder = new TableBuilder(RESULTS, rows);
        List<String> faults = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            Sweeper.Outcome<List<Echo>> outcome = outcomes.get(i);
            List<Echo> echoes =
                    Objects.requireNonNullElse(outcome.value(), Collections.nCopies(angles.length, Echo.NONE));
            String fault = null;
            for (int j = 0; j < angles.length; j++) {
                Echo echo = echoes.get(j);
                String message = fault(outcome.failure(), echo, curve.tolerance());
                fault = fault == null ? message : fault;
                builder.addAll(
                                wavenumbers[i],
                                byFrequency ? given[i] : Double.NaN,
                                angles[j],
                                echo.amplitude().re(),
                                echo.amplitude().im(),
                                Echo.targetStrength(echo.amplitude()),
                                echo.scattering(),
                                echo.extinction(),
                                echo.errorEstimate(),
                                message == null ? 1 : 0)
                        .addText(message)
                        .addAll(echo.panels(), echo.modes());
            }
            if (fault != null) {
                String place = byFrequency
                        ? "At " + Numbers.plain(given[i]) + " Hz: "
                        : "At k = " + Numbers.plain(given[i]) + ": ";
                faults.add(given.length == 1 ? fault : place + fault);
            }
            warnings.addAll(outcome.warnings());
        }
        Work.warnOnce(warnings, context);
        Table table = builder.build();
        if (Arrays.stream(table.column("tolerance_met").toDoubles()).sum() == 0) {
            boolean fixed = curve.fixed() || settings.fixed(Accuracy.MODES).isPresent();
            Accuracy.missed(
                    "The tolerance is not reached. " + faults.get(0) + " " + Accuracy.mend(fixed),
                    fixed,
                    settings,
                    context);
        } else if (!faults.isEmpty()) {
            context.warn(faults.size() + " of " + given.length
                    + " wavenumbers failed or missed the tolerance; see the columns tolerance_met and message. "
                    + faults.get(0));
        }
        return Result.of(table).withView(() -> plot(table, byFrequency, angles.length > given.length));
    }

    @Override
    public Forecast forecast(Settings settings, Surface curve, Context context) {
        return SweepForecast.of(wavenumbers(settings), task(settings, curve, context)::forecast);
    }

    private static Sweeper.Task<List<Echo>> task(Settings settings, Surface curve, Context whole) {
        double[] angles = Numbers.list(settings.get(ANGLES), ANGLES.title());
        Condition condition = ProblemSettings.condition(settings);
        OptionalInt maxMode = settings.fixed(Accuracy.MODES);
        return new Sweeper.Task<>() {
            @Override
            public List<Echo> run(double wavenumber, Context share) {
                return Echo.of(problem(wavenumber), curve, maxMode, angles, settings.get(BISTATIC), share);
            }

            @Override
            public Forecast forecast(double wavenumber) {
                List<Excitation> waves = Arrays.stream(angles)
                        .mapToObj(angle -> Excitation.planeWave(Vectors.direction(angle, 0)))
                        .toList();
                return Workload.ofSolve(problem(wavenumber), curve, maxMode, waves, List.of(), whole);
            }

            private Problem problem(double wavenumber) {
                return new Problem(Equation.helmholtz(wavenumber), Side.EXTERIOR, condition);
            }
        };
    }

    private static double[] wavenumbers(Settings settings) {
        return FREQUENCIES.applies(settings)
                ? Arrays.stream(given(settings))
                        .map(frequency -> EquationSettings.wavenumber(frequency, settings))
                        .toArray()
                : given(settings);
    }

    private static double[] given(Settings settings) {
        Setting<String> list = FREQUENCIES.applies(settings) ? FREQUENCIES : WAVENUMBERS;
        double[] values = Numbers.list(settings.get(list), list.title());
        for (double value : values) {
            if (value <= 0) {
                throw new InvalidInputException(
                        list.title() + " must all be above 0, but one is " + Numbers.plain(value) + ".");
            }
        }
        return values;
    }

    private static @Nullable String fault(@Nullable RuntimeException failure, Echo echo, double tolerance) {
        if (failure != null) {
            return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        }
        return echo.errorEstimate() <= tolerance
                ? null
                : "The solution has " + Accuracy.excess(echo.errorEstimate(), tolerance) + ".";
    }

    private static ViewData plot(Table table, boolean byFrequency, boolean againstAngle) {
        String wave = byFrequency ? "frequency" : "wavenumber";
        String axis = againstAngle ? "Angle from the axis (degrees)" : byFrequency ? "Frequency (Hz)" : "Wavenumber";
        Plot plot = Plot.linear("Target strength", axis, "Target strength (dB)");
        if (againstAngle) {
            return plot.lines(
                            table,
                            wave,
                            value -> byFrequency ? Numbers.plain(value) + " Hz" : "k = " + Numbers.plain(value),
                            "angle_deg",
                            "ts_db")
                    .data();
        }
        return plot.lines(table, "angle_deg", angle -> Numbers.plain(angle) + " degrees", wave, "ts_db")
                .data();
    }

    @Override
    protected void check(Settings settings) {
        given(settings);
        Numbers.list(settings.get(ANGLES), ANGLES.title());
    }
}
