package org.vigil.model.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.vigil.mcmc.Convergence;

/** The worst of every parameter's convergence, judged by the thresholds of Vehtari et al. (2021). */
public record Diagnostics(double maxRhat, double minBulkEss, double minTailEss, int divergences) {

    private static final double RHAT_LIMIT = 1.01;
    private static final int LEAST_ESS = 400;

    static Diagnostics of(List<Estimate> estimates, int divergences) {
        List<Convergence> all = estimates.stream().map(Estimate::convergence).toList();
        return new Diagnostics(
                all.stream().mapToDouble(Convergence::rhat).max().orElseThrow(),
                all.stream().mapToDouble(Convergence::bulkEss).min().orElseThrow(),
                all.stream().mapToDouble(Convergence::tailEss).min().orElseThrow(),
                divergences);
    }

    public boolean pass() {
        return failures().isEmpty();
    }

    /** Each test that was failed, in words. */
    public List<String> failures() {
        List<String> failures = new ArrayList<>();
        if (!(maxRhat < RHAT_LIMIT)) {
            failures.add(String.format(
                    Locale.ROOT, "the chains disagree (R-hat %.3f, which must be below %s)", maxRhat, RHAT_LIMIT));
        }
        double ess = Math.min(minBulkEss, minTailEss);
        if (!(ess >= LEAST_ESS)) {
            failures.add(
                    String.format(Locale.ROOT, "there are only %.0f effective draws of %d needed", ess, LEAST_ESS));
        }
        if (divergences > 0) {
            failures.add(divergences + " transitions diverged");
        }
        return failures;
    }
}
