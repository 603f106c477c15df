package org.vigil.model.specification;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;

/**
 * The basis of R's {@code splines::ns} without an intercept: cubic between the boundary knots, linear beyond them.
 * Published coefficients refer to this very basis, so its rotation and signs matter.
 */
public final class NaturalSpline {

    private static final int ORDER = 4;

    /** The lower boundary, the knots, the upper boundary. */
    private final double[] breaks;

    /** [piece][column][power], each about its left break; the first and last pieces are the linear tails. */
    private final double[][][] pieces;

    public NaturalSpline(double[] knots, double lower, double upper) {
        breaks = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(lower), Arrays.stream(knots)), DoubleStream.of(upper))
                .toArray();
        for (int i = 1; i < breaks.length; i++) {
            if (!(breaks[i] > breaks[i - 1]) || !Double.isFinite(breaks[i] - breaks[i - 1])) {
                throw new IllegalArgumentException("The knots must rise, and lie strictly inside the boundary.");
            }
        }
        pieces = buildPieces();
    }

    public double[] knots() {
        return Arrays.copyOfRange(breaks, 1, breaks.length - 1);
    }

    public double lower() {
        return breaks[0];
    }

    public double upper() {
        return breaks[breaks.length - 1];
    }

    public int width() {
        return breaks.length - 1;
    }

    public double[] at(double x) {
        double[] columns = new double[width()];
        evaluate(x, columns, 0);
        return columns;
    }

    void evaluate(double x, double[] columns, int from) {
        int piece = 0;
        while (piece < breaks.length && x >= breaks[piece]) {
            piece++;
        }
        double u = x - breaks[Math.max(piece - 1, 0)];
        for (int column = 0; column < width(); column++) {
            double[] c = pieces[piece][column];
            columns[from + column] = c[0] + u * (c[1] + u * (c[2] + u * c[3]));
        }
    }

    private double[][][] buildPieces() {
        int last = width() - 1;
        double lastSpan = upper() - breaks[last];

        // R drops the first B-spline, then rotates the rest by the QR decomposition of their second derivatives at
        // the two boundaries, and keeps the directions in which both vanish.
        double[] firstMirror = mirror(derivatives(0, 0, 2), 0);
        double[] secondMirror = mirror(reflect(derivatives(last, lastSpan, 2), firstMirror), 1);

        double[][][] built = new double[width() + 2][width()][ORDER];
        for (int piece = 0; piece < built.length; piece++) {
            boolean below = piece == 0;
            boolean above = piece == built.length - 1;
            int interval = Math.min(Math.max(piece - 1, 0), last);
            double factorial = 1;
            for (int power = 0; power < (below || above ? 2 : ORDER); power++) {
                double[] raw = derivatives(interval, above ? lastSpan : 0, power);
                double[] rotated = reflect(reflect(raw, firstMirror), secondMirror);
                for (int column = 0; column < width(); column++) {
                    built[piece][column][power] = rotated[column + 2] / factorial;
                }
                factorial *= power + 1;
            }
        }
        return built;
    }

    /** A derivative of every cubic B-spline but the first, at a distance into an interval. */
    private double[] derivatives(int interval, double distance, int order) {
        double[] values = new double[width() + 2];
        for (int i = 0; i < values.length; i++) {
            PolynomialFunction spline = bSpline(i + 1, ORDER, interval);
            for (int taken = 0; taken < order; taken++) {
                spline = spline.polynomialDerivative();
            }
            values[i] = spline.value(distance);
        }
        return values;
    }

    /** The Cox–de Boor recursion on one interval, as a polynomial in the distance from the interval's start. */
    private PolynomialFunction bSpline(int i, int order, int interval) {
        if (order == 1) {
            return new PolynomialFunction(new double[] {i == interval + ORDER - 1 ? 1 : 0});
        }
        PolynomialFunction rising = ramp(knot(i), knot(i + order - 1), breaks[interval]);
        PolynomialFunction falling = ramp(knot(i + order), knot(i + 1), breaks[interval]);
        return rising.multiply(bSpline(i, order - 1, interval))
                .add(falling.multiply(bSpline(i + 1, order - 1, interval)));
    }

    private double knot(int i) {
        return breaks[Math.min(Math.max(i - (ORDER - 1), 0), breaks.length - 1)];
    }

    private static PolynomialFunction ramp(double zeroAt, double oneAt, double origin) {
        double slope = zeroAt == oneAt ? 0 : 1 / (oneAt - zeroAt);
        return new PolynomialFunction(new double[] {(origin - zeroAt) * slope, slope});
    }

    /** A Householder vector. Libraries differ in the sign they give a zero pivot; this is LINPACK's, as in R. */
    private static double[] mirror(double[] column, int pivot) {
        double[] mirror = column.clone();
        Arrays.fill(mirror, 0, pivot, 0);
        double norm = Math.sqrt(dot(mirror, mirror));
        mirror[pivot] += mirror[pivot] < 0 ? -norm : norm;
        return mirror;
    }

    private static double[] reflect(double[] vector, double[] mirror) {
        double share = 2 * dot(vector, mirror) / dot(mirror, mirror);
        double[] reflected = new double[vector.length];
        Arrays.setAll(reflected, i -> vector[i] - share * mirror[i]);
        return reflected;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NaturalSpline spline && Arrays.equals(breaks, spline.breaks);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(breaks);
    }

    @Override
    public String toString() {
        return "NaturalSpline" + Arrays.toString(breaks);
    }
}
