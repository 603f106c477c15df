package org.vigil.mcmc;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Newton's method, ending in the Laplace approximation. Each Hessian is taken in the units of the one before, so the
 * search does not depend on how the parameters are scaled.
 */
public final class ModeSearch {

    private static final int MAX_ITERATIONS = 100;
    private static final int MAX_HALVINGS = 50;
    private static final double DIFFERENCE_STEP = 1e-5;

    /** Keeps a flat direction from growing more than tenfold in one iteration. */
    private static final double LEAST_CURVATURE = 0.01;

    /** The squared distance from the mode, in standard deviations, that counts as there. */
    private static final double CLOSE_ENOUGH = 1e-3;

    private ModeSearch() {}

    /** A search that stalls returns where it got to: the sampler's diagnostics judge the result. */
    public static Metric laplace(LogDensity target, double[] start) {
        Metric metric = Metric.unit(start);
        double[] origin = new double[start.length];
        double[] gradient = new double[start.length];
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            metric = metric.then(origin, inverseRoot(curvature(metric.whiten(target), start.length)));
            LogDensity whitened = metric.whiten(target);
            double here = whitened.evaluate(origin, gradient);
            double[] step = stepUphill(whitened, here, gradient);
            metric = new Metric(metric.position(step), metric.scale());
            if (iteration > 0 && Arrays.stream(step).map(x -> x * x).sum() < CLOSE_ENOUGH) {
                break;
            }
        }
        return metric;
    }

    /** In whitened units, Newton's step is the gradient. It is halved until it gains. */
    private static double[] stepUphill(LogDensity whitened, double here, double[] gradient) {
        double[] step = gradient.clone();
        double[] unused = new double[step.length];
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double there = whitened.evaluate(step, unused);
            if (Double.isFinite(there) && there > here) {
                return step;
            }
            Arrays.setAll(step, i -> step[i] / 2);
        }
        return new double[step.length];
    }

    /** Minus the Hessian at the origin, by forward differences of the gradient. */
    private static DMatrixRMaj curvature(LogDensity density, int dimension) {
        double[] base = new double[dimension];
        double[] moved = new double[dimension];
        density.evaluate(new double[dimension], base);
        DMatrixRMaj curvature = new DMatrixRMaj(dimension, dimension);
        for (int i = 0; i < dimension; i++) {
            double[] point = new double[dimension];
            point[i] = DIFFERENCE_STEP;
            density.evaluate(point, moved);
            for (int j = 0; j < dimension; j++) {
                double half = (base[j] - moved[j]) / DIFFERENCE_STEP / 2;
                curvature.add(i, j, half);
                curvature.add(j, i, half);
            }
        }
        return curvature;
    }

    /** Absolute eigenvalues turn a saddle into a slope (Dauphin et al. 2014). */
    private static DMatrixRMaj inverseRoot(DMatrixRMaj curvature) {
        int dimension = curvature.numRows;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(dimension, true, true);
        if (!Double.isFinite(CommonOps_DDRM.elementSum(curvature)) || !eigen.decompose(curvature)) {
            throw new ArithmeticException("The log density has no finite curvature where the mode search reached.");
        }
        DMatrixRMaj root = new DMatrixRMaj(dimension, dimension);
        for (int i = 0; i < dimension; i++) {
            DMatrixRMaj direction = eigen.getEigenVector(i).copy();
            double size = Math.max(Math.abs(eigen.getEigenvalue(i).real), LEAST_CURVATURE);
            CommonOps_DDRM.divide(direction, Math.sqrt(size));
            CommonOps_DDRM.insert(direction, root, 0, i);
        }
        return root;
    }
}
