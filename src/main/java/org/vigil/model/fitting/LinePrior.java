package org.vigil.model.fitting;

/**
 * The scaled inverse Wishart prior of one coefficient of the PSA line, with its scale ξ integrated out.
 *
 * <p>The factors that hold ξ are ξ³·exp(−aξ²/2) from the Wishart and ξ⁻²·exp(−b/2ξ²) from the two states' means, with
 * a = (Σ⁻¹)ₖₖ and b = Σμ²/100. Their integral over ξ is z·K₁(z)/a at z = √(ab) (Gradshteyn and Ryzhik 3.471.9). The
 * prior's bound ξ &lt; 100 cuts off a share of about exp(−5000a), which is nothing for a log PSA. Left to the sampler, ξ
 * would be its least normal direction.
 *
 * @param logDensity log(z·K₁(z))
 * @param byLogZ its derivative in log z
 */
record LinePrior(double logDensity, double byLogZ) {

    /** The trapezoid rule on Kᵥ(z) = ∫ exp(−z·cosh t)·cosh(νt) dt is exact to rounding at this step. */
    static LinePrior at(double z) {
        double step = Math.min(0.25, 0.5 / Math.sqrt(z));
        double k0 = 0.5;
        double k1 = 0.5;
        for (int i = 1; i <= 200; i++) {
            double growth = Math.exp(i * step);
            double cosh = (growth + 1 / growth) / 2;
            double term = Math.exp(-z * (cosh - 1));
            k0 += term;
            k1 += term * cosh;
            if (term < 1e-20) {
                break;
            }
        }
        return new LinePrior(Math.log(z * k1 * step) - z, -z * k0 / k1);
    }
}
