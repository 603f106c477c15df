package org.vigil.model.simulation;

import static org.vigil.model.history.Covariate.AGE;
import static org.vigil.model.history.Covariate.DATE;
import static org.vigil.model.history.Covariate.MAX_CORE_PERCENT;
import static org.vigil.model.history.Covariate.MAX_POSITIVE_CORES;
import static org.vigil.model.history.Covariate.PREVIOUS_BIOPSIES;
import static org.vigil.model.history.Covariate.RECLASSIFIED;
import static org.vigil.model.history.Covariate.TIME;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.Part;
import org.vigil.model.specification.NaturalSpline;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;

/**
 * The full model that Coley et al. fitted to the Johns Hopkins cohort, with the values that generate their simulations.
 *
 * @param shiftDays how much later than the paper's its calendar runs
 * @param coreExtent whether surgery depends on the extent of cancer in the cores, as at Johns Hopkins; the paper's
 *     simulations leave that out
 */
record PublishedModel(long shiftDays, boolean coreExtent) {
    /** The last day on which the published calendar trends are trusted. */
    static final LocalDate LAST_TRUSTED_DATE = LocalDate.of(2013, 6, 30);

    // Each in the order of its parameters. The paper's "residual variance" of 0.299 is a standard deviation.
    private static final double[] STATE_AND_PSA = {0.23, 1.35, 1.6, 0.26, 0.50, 0.54, 0.40, 0.041, 0.299, 0.31};
    private static final double[] BIOPSY = {
        -2.4, 0.88, -0.39, -1.4, -7.4, 0.74, 1.2, 2.1, -2.5, 1.1, -3.9, 0.58, 3.9, -0.52
    };
    private static final double[] RECLASSIFICATION = {-2.9, -1.3, 1.4, -0.07, 1.0, 0.55, 1.6};
    private static final double[] SURGERY = {
        -5.0, 1.8, 1.2, 6.7, 2.8, 0.67, -2.1, -0.93, -5.0, -11, -0.40, 1.2, 0.59, 2.3
    };
    private static final double[] SURGERY_WITH_CORE_EXTENT = {
        -6.2, 1.7, 1.2, 6.7, 2.9, 0.67, -2.1, -0.93, -5.0, -11, -0.40, 0.36, 3.7, 1.1, 1.2, 0.59, 2.3
    };

    Specification specification() {
        return new Specification(
                new Scale(67.1, 6.8),
                new Scale(57.5, 24.9),
                Map.of(Part.BIOPSY, biopsy(), Part.RECLASSIFICATION, reclassification(), Part.SURGERY, surgery()),
                Map.of());
    }

    double[] values() {
        return Stream.of(STATE_AND_PSA, BIOPSY, RECLASSIFICATION, coreExtent ? SURGERY_WITH_CORE_EXTENT : SURGERY)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private Regression biopsy() {
        return new Regression(
                List.of(
                        spline(TIME, 1, 2, 4, 6, 20),
                        dateSpline("1995-08-17", "2007-04-04", "2010-07-11", "2013-01-28", "2015-09-30"),
                        spline(AGE, 46.8, 69.8, 89.5),
                        spline(PREVIOUS_BIOPSIES, 1, 3, 13)),
                List.of());
    }

    private Regression reclassification() {
        return new Regression(
                List.of(
                        spline(TIME, 0.08, 2.3, 15.9),
                        dateSpline("1995-10-25", "2009-01-07", "2014-06-19"),
                        new Term.Linear(AGE, new Scale(67.7, 5.5))),
                List.of());
    }

    private Regression surgery() {
        List<Term> terms = new ArrayList<>(List.of(
                spline(TIME, 1, 2, 4, 6, 20),
                dateSpline("1995-08-17", "2008-06-18", "2012-04-15", "2015-09-30"),
                spline(AGE, 46.8, 69.8, 89.6),
                new Term.Linear(PREVIOUS_BIOPSIES, new Scale(3.8, 2.3))));
        if (coreExtent) {
            terms.add(new Term.Linear(MAX_POSITIVE_CORES, new Scale(1.6, 0.9)));
            terms.add(spline(MAX_CORE_PERCENT, 1, 15, 100));
        }
        terms.add(new Term.Linear(RECLASSIFIED, Scale.NONE));
        return new Regression(terms, List.of(RECLASSIFIED));
    }

    private Term dateSpline(String... breaks) {
        return spline(
                DATE,
                Stream.of(breaks)
                        .mapToDouble(day -> (double) (LocalDate.parse(day).toEpochDay() + shiftDays))
                        .toArray());
    }

    /** From the lower boundary, the knots and the upper boundary. */
    private static Term spline(Covariate covariate, double... breaks) {
        int last = breaks.length - 1;
        return new Term.Spline(
                covariate, new NaturalSpline(Arrays.copyOfRange(breaks, 1, last), breaks[0], breaks[last]));
    }
}
