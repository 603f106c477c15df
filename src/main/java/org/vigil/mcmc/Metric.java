package org.vigil.mcmc;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/**
 * A normal approximation to a target, N(center, scale·scaleᵀ). In its units the target is close to a standard normal,
 * which is the same as giving the sampler a dense metric.
 */
public record Metric(double[] center, DMatrixRMaj scale) {

    public static Metric unit(double[] center) {
        return new Metric(center, CommonOps_DDRM.identity(center.length));
    }

    public int dimension() {
        return center.length;
    }

    /** The position that a whitened point stands for. */
    public double[] position(double[] whitened) {
        double[] position = center.clone();
        CommonOps_DDRM.multAdd(scale, column(whitened), column(position));
        return position;
    }

    /** The target as a density of whitened points. */
    LogDensity whiten(LogDensity target) {
        double[] rawGradient = new double[dimension()];
        return (whitened, gradient) -> {
            double logDensity = target.evaluate(position(whitened), rawGradient);
            CommonOps_DDRM.multTransA(scale, column(rawGradient), column(gradient));
            return logDensity;
        };
    }

    /** A metric given in this one's units, put into the target's. */
    Metric then(double[] whitenedCenter, DMatrixRMaj whitenedScale) {
        return new Metric(position(whitenedCenter), CommonOps_DDRM.mult(scale, whitenedScale, null));
    }

    /** The mean and covariance of whitened draws, shrunk towards this metric as if it were worth a draw a dimension. */
    Metric refinedBy(double[][] whitenedDraws) {
        DMatrixRMaj deviations = new DMatrixRMaj(whitenedDraws);
        DMatrixRMaj mean = CommonOps_DDRM.sumCols(deviations, null);
        CommonOps_DDRM.divide(mean, whitenedDraws.length);
        for (int i = 0; i < deviations.getNumElements(); i++) {
            deviations.minus(i, mean.get(i % dimension()));
        }
        DMatrixRMaj covariance = CommonOps_DDRM.identity(dimension());
        CommonOps_DDRM.scale(dimension(), covariance);
        CommonOps_DDRM.multAddTransA(deviations, deviations, covariance);
        CommonOps_DDRM.divide(covariance, whitenedDraws.length + dimension());
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(dimension(), true);
        return cholesky.decompose(covariance) ? then(mean.data, cholesky.getT(null)) : this;
    }

    static DMatrixRMaj column(double[] values) {
        return DMatrixRMaj.wrap(values.length, 1, values);
    }
}
