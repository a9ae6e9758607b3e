package org.axibie.nodes.settings;

import java.util.List;
import org.axibie.nodes.api.Choice;
import org.axibie.nodes.api.Label;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.text.Range;
import org.axibie.solver.Equation;

/** The settings that name an equation and its wavenumber. */
public final class EquationSettings {
    /** The differential equation. */
    public enum Kind implements Choice {
        @Label("Laplace")
        LAPLACE,
        @Label("Helmholtz")
        HELMHOLTZ,
        @Label("Yukawa (screened)")
        YUKAWA
    }

    /** How a wavenumber is given. */
    public enum Given implements Choice {
        @Label("Wavenumber")
        WAVENUMBER,
        @Label("Frequency and sound speed")
        FREQUENCY
    }

    public static final Setting<Kind> EQUATION = Setting.choice(
                    "equation",
                    Kind.LAPLACE,
                    "Equation",
                    "The Green's functions are 1/(4 pi R), exp(ikR)/(4 pi R) and exp(-kR)/(4 pi R).")
            .withFlag("--equation");
    public static final Setting<Given> GIVEN = Setting.choice(
            "wave_given_by", Given.WAVENUMBER, "Wave given by", "The wavenumber itself, or k = 2 pi f / c.");
    public static final Setting<Double> WAVENUMBER = Setting.number(
                    "wavenumber", 1, Range.POSITIVE, "Wavenumber", "k, in radians per unit of length.")
            .withFlag("--wavenumber")
            .when(GIVEN, Given.WAVENUMBER);
    public static final Setting<Double> FREQUENCY = Setting.number(
                    "frequency", 1000, Range.POSITIVE, "Frequency", "In hertz.")
            .when(GIVEN, Given.FREQUENCY);
    public static final Setting<Double> SOUND_SPEED = Setting.number(
                    "sound_speed",
                    1500,
                    Range.POSITIVE,
                    "Sound speed",
                    "In the surrounding medium, in the curve's unit of length per second.")
            .when(GIVEN, Given.FREQUENCY);

    /** The wavenumber, for the equations that have one. */
    public static final List<Setting<?>> WAVE =
            List.of(GIVEN.when(EQUATION, Kind.HELMHOLTZ, Kind.YUKAWA), WAVENUMBER, FREQUENCY, SOUND_SPEED);

    public static final List<Setting<?>> ALL =
            new SettingList().add(EQUATION).add(WAVE).build();

    private EquationSettings() {}

    public static Equation read(Settings settings) {
        return switch (settings.get(EQUATION)) {
            case LAPLACE -> Equation.laplace();
            case HELMHOLTZ -> Equation.helmholtz(wavenumber(settings));
            case YUKAWA -> Equation.yukawa(wavenumber(settings));
        };
    }

    private static double wavenumber(Settings settings) {
        return settings.get(GIVEN) == Given.WAVENUMBER
                ? settings.get(WAVENUMBER)
                : wavenumber(settings.get(FREQUENCY), settings);
    }

    /** The wavenumber of a frequency, at the sound speed of the settings. */
    public static double wavenumber(double frequency, Settings settings) {
        return 2 * Math.PI * frequency / settings.get(SOUND_SPEED);
    }
}
