package org.vigil.model.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.Psa;
import org.vigil.model.history.Years;
import org.vigil.model.specification.Scale;
import org.vigil.model.statistics.LogisticRegression;
import org.vigil.model.statistics.Outcomes;

/** The paper's plain alternative: a logistic regression of the state on six summaries, in operated men alone. */
public final class LogisticComparator {
    private static final int FOLDS = 10;
    private static final double PRIOR_SD = 10;
    private static final double SHORTEST_SLOPE_YEARS = 0.5;

    private final List<Scale> scales;
    private final LogisticRegression regression;

    /** An operated man's {@link #summaries}, and what pathology found. */
    public record Case(double[] summaries, boolean aggressive) {}

    public LogisticComparator(List<Case> cases) {
        scales = IntStream.range(0, cases.get(0).summaries().length)
                .mapToObj(column -> scale(cases, column))
                .toList();
        double[][] rows =
                cases.stream().map(man -> row(scales, man.summaries())).toArray(double[][]::new);
        regression = LogisticRegression.fit(rows, Outcomes.of(cases, Case::aggressive), PRIOR_SD);
    }

    /**
     * At the end of follow-up: reclassification, age, biopsies without reclassification, years under surveillance, the
     * last PSA's density, and the slope of log PSA. NaN where unknown.
     */
    public static double[] summaries(FollowUp man) {
        List<Psa> psa = man.psa();
        Double volumeCc = man.volumeCc();
        return new double[] {
            man.reclassified() ? 1 : 0,
            man.ageOn(man.end().date()),
            (double) man.rows(Part.RECLASSIFICATION).stream()
                    .filter(row -> !row.event())
                    .count(),
            Years.between(man.history().diagnosisDate(), man.end().date()),
            psa.isEmpty() || volumeCc == null
                    ? Double.NaN
                    : psa.get(psa.size() - 1).usedNgMl() / volumeCc,
            logPsaSlope(man)
        };
    }

    public double probability(double[] summaries) {
        return regression.probability(row(scales, summaries));
    }

    /** Each man's probability from the nine tenths that leave him out. The tenths share out each state evenly. */
    public static double[] crossValidated(List<Case> cases) {
        List<Integer> byState = IntStream.range(0, cases.size())
                .boxed()
                .sorted(Comparator.comparing(i -> cases.get(i).aggressive()))
                .toList();
        double[] probabilities = new double[cases.size()];
        for (int fold = 0; fold < FOLDS; fold++) {
            int heldOut = fold;
            var comparator = new LogisticComparator(IntStream.range(0, cases.size())
                    .filter(rank -> rank % FOLDS != heldOut)
                    .mapToObj(rank -> cases.get(byState.get(rank)))
                    .toList());
            for (int rank = fold; rank < cases.size(); rank += FOLDS) {
                int man = byState.get(rank);
                probabilities[man] = comparator.probability(cases.get(man).summaries());
            }
        }
        return probabilities;
    }

    private static double logPsaSlope(FollowUp man) {
        List<Psa> psa = man.psa();
        if (psa.isEmpty()
                || Years.between(psa.get(0).date(), psa.get(psa.size() - 1).date()) < SHORTEST_SLOPE_YEARS) {
            return Double.NaN;
        }
        var line = new SimpleRegression();
        psa.forEach(result -> line.addData(man.ageOn(result.date()), Math.log(result.usedNgMl())));
        return line.getSlope();
    }

    /** An intercept and the standardised summaries. One that is unknown is at the mean. */
    private static double[] row(List<Scale> scales, double[] summaries) {
        double[] row = new double[1 + summaries.length];
        Arrays.setAll(row, column -> {
            double value = column == 0 ? 1 : scales.get(column - 1).standardise(summaries[column - 1]);
            return Double.isNaN(value) ? 0 : value;
        });
        return row;
    }

    private static Scale scale(List<Case> cases, int column) {
        var known = new SummaryStatistics();
        cases.stream()
                .mapToDouble(man -> man.summaries()[column])
                .filter(Double::isFinite)
                .forEach(known::addValue);
        double sd = known.getStandardDeviation();
        return new Scale(known.getN() == 0 ? 0 : known.getMean(), sd > 0 ? sd : 1);
    }
}
