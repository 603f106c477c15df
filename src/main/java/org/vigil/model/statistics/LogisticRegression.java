package org.vigil.model.statistics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * A logistic regression at its posterior mode, under a centred normal prior on every coefficient. The prior keeps the
 * estimate finite and unique when the outcomes are separated or the columns are collinear.
 */
public final class LogisticRegression {
    private static final int MOST_STEPS = 200;
    private static final double SMALLEST_GAIN = 1e-9;

    private final DMatrixRMaj coefficients;
    private final DMatrixRMaj covariance;
    private final double logLikelihood;

    private LogisticRegression(DMatrixRMaj coefficients, DMatrixRMaj covariance, double logLikelihood) {
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.logLikelihood = logLikelihood;
    }

    /**
     * Newton's method, halving any step that lowers the posterior.
     *
     * @param rows one or more rows of the design, with the intercept's column if there is to be one
     */
    public static LogisticRegression fit(double[][] rows, boolean[] outcomes, double priorSd) {
        if (rows.length == 0 || rows.length != outcomes.length) {
            throw new IllegalArgumentException("A regression needs one or more rows, and an outcome for each");
        }
        var problem = new Problem(rows, outcomes, 1 / (priorSd * priorSd));
        Point current = problem.at(new DMatrixRMaj(rows[0].length, 1));
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            DMatrixRMaj step = CommonOps_DDRM.mult(problem.covariance(current), current.score(), null);
            if (CommonOps_DDRM.dot(step, current.score()) < SMALLEST_GAIN * (1 - current.logPosterior())) {
                Point mode = problem.at(CommonOps_DDRM.add(current.coefficients(), step, null));
                return new LogisticRegression(mode.coefficients(), problem.covariance(mode), mode.logLikelihood());
            }
            Point next;
            do {
                next = problem.at(CommonOps_DDRM.add(current.coefficients(), step, null));
                CommonOps_DDRM.scale(0.5, step);
            } while (next.logPosterior() < current.logPosterior());
            current = next;
        }
        throw new IllegalStateException("The logistic regression did not converge");
    }

    public double[] coefficients() {
        return coefficients.data.clone();
    }

    /** Akaike's information criterion. */
    public double aic() {
        return 2 * (coefficients.numRows - logLikelihood);
    }

    public double probability(double[] row) {
        return LogOdds.toProbability(dot(row, coefficients.data));
    }

    /** The probability, with a Wald interval on the log odds. */
    public IntervalEstimate estimate(double[] row) {
        DMatrixRMaj vector = DMatrixRMaj.wrap(row.length, 1, row);
        double margin = IntervalEstimate.Z_95 * Math.sqrt(VectorVectorMult_DDRM.innerProdA(vector, covariance, vector));
        double logOdds = dot(row, coefficients.data);
        return new IntervalEstimate(
                probability(row), LogOdds.toProbability(logOdds - margin), LogOdds.toProbability(logOdds + margin));
    }

    private static double dot(double[] row, double[] coefficients) {
        double sum = 0;
        for (int column = 0; column < coefficients.length; column++) {
            sum += row[column] * coefficients[column];
        }
        return sum;
    }

    private record Point(
            DMatrixRMaj coefficients,
            double logLikelihood,
            double logPosterior,
            DMatrixRMaj score,
            double[] variances) {}

    private record Problem(double[][] rows, boolean[] outcomes, double priorPrecision) {
        Point at(DMatrixRMaj coefficients) {
            DMatrixRMaj score = coefficients.copy();
            CommonOps_DDRM.scale(-priorPrecision, score);
            double logPrior = CommonOps_DDRM.dot(score, coefficients) / 2;
            double logLikelihood = 0;
            double[] variances = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                double logOdds = dot(rows[i], coefficients.data);
                double odds = Math.exp(-Math.abs(logOdds));
                double probability = (logOdds >= 0 ? 1 : odds) / (1 + odds);
                logLikelihood += Math.min(0, outcomes[i] ? logOdds : -logOdds) - Math.log(1 + odds);
                variances[i] = odds / ((1 + odds) * (1 + odds));
                double residual = (outcomes[i] ? 1 : 0) - probability;
                for (int column = 0; column < score.numRows; column++) {
                    score.data[column] += residual * rows[i][column];
                }
            }
            return new Point(coefficients, logLikelihood, logLikelihood + logPrior, score, variances);
        }

        DMatrixRMaj covariance(Point point) {
            int columns = rows[0].length;
            double[][] information = new double[columns][columns];
            for (int i = 0; i < rows.length; i++) {
                double[] row = rows[i];
                for (int first = 0; first < columns; first++) {
                    double weight = point.variances()[i] * row[first];
                    double[] sums = information[first];
                    for (int second = 0; second < columns; second++) {
                        sums[second] += weight * row[second];
                    }
                }
            }
            for (int column = 0; column < columns; column++) {
                information[column][column] += priorPrecision;
            }
            var covariance = new DMatrixRMaj(columns, columns);
            if (!Double.isFinite(point.logPosterior())
                    || !CommonOps_DDRM.invertSPD(new DMatrixRMaj(information), covariance)) {
                throw new IllegalArgumentException("The design holds a value that is too large or not a number");
            }
            return covariance;
        }
    }
}
