package org.vigil.model.specification;

/** A mean and a standard deviation: of a covariate that is standardised, or of a normal prior. */
public record Scale(double mean, double sd) {

    public static final Scale NONE = new Scale(0, 1);

    public Scale {
        if (!Double.isFinite(mean) || !Double.isFinite(sd) || sd <= 0) {
            throw new IllegalArgumentException("The mean must be finite, and the sd finite and above 0.");
        }
    }

    public double standardise(double value) {
        return (value - mean) / sd;
    }
}
