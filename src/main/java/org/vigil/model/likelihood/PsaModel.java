package org.vigil.model.likelihood;

/**
 * The PSA part under one draw. A man's log PSAs are normal with covariance V = ZΣZᵀ + σ²I, and Woodbury's identity
 * reduces that to 2×2 algebra: |V| = σ^2m·|Σ|/|C| and rᵀV⁻¹r = (rᵀr − uᵀCu/σ²)/σ², with u = Zᵀr and C = (Σ⁻¹ + ZᵀZ/σ²)⁻¹.
 *
 * @param precision Σ⁻¹
 * @param noisePrecision 1/σ²
 */
record PsaModel(Symmetric precision, double noisePrecision) {

    /**
     * How far his own line is expected to lie from his state's.
     *
     * @param misfit rᵀV⁻¹r
     */
    record Offset(double intercept, double slope, double misfit) {}

    /**
     * @param unknownVolumeEffect β for a man whose volume is integrated out, which adds β² to Σ₀₀; otherwise 0
     */
    static PsaModel of(
            double sdIntercept, double sdSlope, double covariance, double sdResidual, double unknownVolumeEffect) {
        double interceptVariance = sdIntercept * sdIntercept + unknownVolumeEffect * unknownVolumeEffect;
        return new PsaModel(
                new Symmetric(interceptVariance, covariance, sdSlope * sdSlope).inverse(),
                1 / (sdResidual * sdResidual));
    }

    /** C, the covariance of his line given his values. It is the same in both states. */
    Symmetric uncertainty(PsaSums his) {
        return new Symmetric(
                        precision.intercept() + his.count() * noisePrecision,
                        precision.cross() + his.z() * noisePrecision,
                        precision.slope() + his.zz() * noisePrecision)
                .inverse();
    }

    /** For a state whose line, at his volume, has this level and slope. */
    Offset offset(PsaSums his, Symmetric uncertainty, double level, double slope) {
        double u0 = his.y() - his.count() * level - his.z() * slope;
        double u1 = his.zy() - his.z() * level - his.zz() * slope;
        double squares = his.yy() - level * (his.y() + u0) - slope * (his.zy() + u1);
        double q0 = uncertainty.first(u0, u1) * noisePrecision;
        double q1 = uncertainty.second(u0, u1) * noisePrecision;
        return new Offset(q0, q1, (squares - u0 * q0 - u1 * q1) * noisePrecision);
    }

    /** The log normalising constant that each PSA value brings. */
    double logScalePerValue() {
        return Math.log(noisePrecision / (2 * Math.PI)) / 2;
    }

    /** |C|/|Σ|: how much his values have narrowed his line. Half its log completes the normalising constant. */
    double narrowing(Symmetric uncertainty) {
        return uncertainty.determinant() * precision.determinant();
    }
}
