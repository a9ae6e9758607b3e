package org.axibie.nodes.data;

import java.util.List;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.modes.Excitation;

/** What the settings of Mode Decomposition alone tell of its cases, for a forecast. */
public final class ExpectedCases {
    private ExpectedCases() {}

    public static List<Excitation> of(Settings settings) {
        return settings.applies(DataSettings.FROM_TABLE) && !settings.get(DataSettings.FROM_TABLE)
                ? Excitations.fromSettings(settings)
                : List.of(Excitation.DATA);
    }
}
