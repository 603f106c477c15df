package org.vigil.model.likelihood;

import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;
import org.vigil.model.history.State;
import org.vigil.model.specification.Design;

/** The likelihood as a textbook would write it, with full matrices and a log for every row. */
public final class PlainLikelihood {

    private final Design design;
    private final List<String> names;
    private final double[] theta;

    public PlainLikelihood(Design design, double[] theta) {
        this.design = design;
        this.names = design.specification().parameters().names();
        this.theta = theta;
    }

    public double of(FollowUp man) {
        if (man.observedState() != null) {
            return joint(man, man.observedState());
        }
        return logSumExp(joint(man, State.INDOLENT), joint(man, State.AGGRESSIVE));
    }

    double probabilityAggressive(FollowUp man) {
        return 1 / (1 + Math.exp(joint(man, State.INDOLENT) - joint(man, State.AGGRESSIVE)));
    }

    /** The multivariate normal density of his log PSAs, with covariance ZΣZᵀ + σ²I. */
    double psa(FollowUp man, State state) {
        int count = man.psa().size();
        if (count == 0) {
            return 0;
        }
        String suffix = state == State.AGGRESSIVE ? ".aggressive" : ".indolent";
        double volumeEffect = value("psa.volume");
        double volume =
                man.volumeCc() == null ? 0 : design.specification().volume().standardise(man.volumeCc());
        RealMatrix ages = MatrixUtils.createRealMatrix(count, 2);
        RealVector residuals = MatrixUtils.createRealVector(new double[count]);
        for (int i = 0; i < count; i++) {
            double z = design.specification()
                    .age()
                    .standardise(man.ageOn(man.psa().get(i).date()));
            ages.setRow(i, new double[] {1, z});
            double mean =
                    value("psa.mean_intercept" + suffix) + value("psa.mean_slope" + suffix) * z + volumeEffect * volume;
            residuals.setEntry(i, Math.log(man.psa().get(i).usedNgMl()) - mean);
        }
        RealMatrix lines = MatrixUtils.createRealMatrix(new double[][] {
            {Math.pow(value("psa.sd_intercept"), 2), value("psa.covariance")},
            {value("psa.covariance"), Math.pow(value("psa.sd_slope"), 2)}
        });
        if (man.volumeCc() == null) {
            lines.addToEntry(0, 0, volumeEffect * volumeEffect);
        }
        RealMatrix noise =
                MatrixUtils.createRealIdentityMatrix(count).scalarMultiply(Math.pow(value("psa.sd_residual"), 2));
        var cholesky = new CholeskyDecomposition(
                ages.multiply(lines).multiply(ages.transpose()).add(noise), 1e-6, 0);
        double logDensity = -residuals.dotProduct(cholesky.getSolver().solve(residuals)) / 2;
        for (int i = 0; i < count; i++) {
            logDensity -= Math.log(Math.sqrt(2 * Math.PI) * cholesky.getL().getEntry(i, i));
        }
        return logDensity;
    }

    private double joint(FollowUp man, State state) {
        double total = Math.log(state == State.AGGRESSIVE ? value("rho") : 1 - value("rho")) + psa(man, state);
        for (Part part : design.specification().parts()) {
            List<String> columnNames = design.specification().regression(part).columnNames();
            for (Row row : man.rows(part)) {
                double[] columns = design.columns(part, row);
                double logOdds = 0;
                for (int c = 0; c < columns.length; c++) {
                    if (state == State.AGGRESSIVE || !columnNames.get(c).startsWith("aggressive")) {
                        logOdds += columns[c] * value(part.key() + "." + columnNames.get(c));
                    }
                }
                total -= logSumExp(0, row.event() ? -logOdds : logOdds);
            }
        }
        return total;
    }

    private double value(String name) {
        return theta[names.indexOf(name)];
    }

    private static double logSumExp(double a, double b) {
        double larger = Math.max(a, b);
        return larger + Math.log(Math.exp(a - larger) + Math.exp(b - larger));
    }
}
