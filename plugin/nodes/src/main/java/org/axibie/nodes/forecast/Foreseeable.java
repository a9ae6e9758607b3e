package org.axibie.nodes.forecast;

import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Settings;
import org.axibie.solver.Forecast;
import org.axibie.solver.Surface;

/** A node whose time follows from its settings and the curve at its first input. */
public interface Foreseeable {
    Forecast forecast(Settings settings, Surface curve, Context context);
}
