package org.vigil.model.specification;

import java.util.List;
import java.util.stream.IntStream;
import org.vigil.model.history.Covariate;

/** One covariate's columns in a regression. Dates are in days since 1970. */
public sealed interface Term {

    Covariate covariate();

    int width();

    List<String> columnNames();

    /** Writes the columns for a value of the covariate. */
    void expand(double value, double[] columns, int from);

    /** One column: the covariate, standardised. */
    record Linear(Covariate covariate, Scale scale) implements Term {

        @Override
        public int width() {
            return 1;
        }

        @Override
        public List<String> columnNames() {
            return List.of(covariate.key());
        }

        @Override
        public void expand(double value, double[] columns, int from) {
            columns[from] = scale.standardise(value);
        }
    }

    /** A natural cubic spline: one column more than it has knots. */
    record Spline(Covariate covariate, NaturalSpline basis) implements Term {

        @Override
        public int width() {
            return basis.width();
        }

        @Override
        public List<String> columnNames() {
            return IntStream.rangeClosed(1, width())
                    .mapToObj(column -> covariate.key() + "." + column)
                    .toList();
        }

        @Override
        public void expand(double value, double[] columns, int from) {
            basis.evaluate(value, columns, from);
        }
    }
}
