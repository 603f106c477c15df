package org.vigil.model.fitting;

/** Told how far a fit has come, often and from several threads. Throwing from it abandons the fit. */
@FunctionalInterface
public interface FitProgress {

    FitProgress IGNORED = (attempt, fraction) -> {};

    /**
     * @param attempt 1, or more if earlier attempts failed the diagnostics
     */
    void sampled(int attempt, double fraction);
}
