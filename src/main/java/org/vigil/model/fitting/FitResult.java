package org.vigil.model.fitting;

import java.util.List;
import org.vigil.model.likelihood.Posterior;

/**
 * A finished fit, which may have failed its diagnostics.
 *
 * @param cpuSeconds the fitting threads' own, from the mode search to the last draw of the last attempt
 * @param gradients those that the chains evaluated, in every attempt
 */
public record FitResult(
        Posterior posterior,
        List<Estimate> estimates,
        Diagnostics diagnostics,
        double cpuSeconds,
        long gradients,
        int attempts) {}
