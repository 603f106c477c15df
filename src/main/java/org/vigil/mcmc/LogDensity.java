package org.vigil.mcmc;

/** A smooth log density, up to a constant. An instance may hold scratch space, so each thread needs its own. */
@FunctionalInterface
public interface LogDensity {

    /** Returns the log density and overwrites {@code gradient}. A result that is not finite means "impossible". */
    double evaluate(double[] position, double[] gradient);
}
