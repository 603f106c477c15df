package org.vigil.model.likelihood;

/** A symmetric 2×2 matrix over the intercept and the slope of a PSA line. */
record Symmetric(double intercept, double cross, double slope) {

    double determinant() {
        return intercept * slope - cross * cross;
    }

    Symmetric inverse() {
        double factor = 1 / determinant();
        return new Symmetric(slope * factor, -cross * factor, intercept * factor);
    }

    /** The first element of this·(a, b). */
    double first(double a, double b) {
        return intercept * a + cross * b;
    }

    /** The second element of this·(a, b). */
    double second(double a, double b) {
        return cross * a + slope * b;
    }

    /** this·inner·this. */
    Symmetric around(Symmetric inner) {
        double a = inner.first(intercept, cross);
        double b = inner.second(intercept, cross);
        double c = inner.first(cross, slope);
        double d = inner.second(cross, slope);
        return new Symmetric(first(a, b), second(a, b), second(c, d));
    }

    double traceOfProduct(Symmetric other) {
        return intercept * other.intercept + 2 * cross * other.cross + slope * other.slope;
    }
}
