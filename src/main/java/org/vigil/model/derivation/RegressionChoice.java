package org.vigil.model.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Term;

/** Decides what one part's rows can support, and leaves the choice among that to {@link TermSearch}. */
final class RegressionChoice {
    /** The usual rule for logistic regression (Peduzzi et al. 1996), counted in the rarer outcome. */
    private static final int EVENTS_PER_COLUMN = 10;

    /** Sampling by outcome leaves a logistic regression's slopes as they are, so a large cohort costs no more. */
    private static final int MOST_ROWS_PER_OUTCOME = 10_000;

    private static final int FEWEST_ROWS_FOR_RECLASSIFIED = 5;
    private static final int FEWEST_EVENTS_FOR_INTERACTION = 20;

    private final Part part;
    private final List<Row> rows;

    RegressionChoice(Part part, List<FollowUp> cohort) {
        this.part = part;
        // A year that is still open has a row only if its event has happened, which would pass for a calendar trend.
        this.rows = cohort.stream()
                .flatMap(
                        man -> man.rows(part).stream().filter(row -> !row.date().isAfter(man.asOf())))
                .toList();
    }

    Regression choose() {
        Map<Covariate, Double> means = new EnumMap<>(Covariate.class);
        List<Term> candidates = new ArrayList<>();
        for (Covariate covariate : part.covariates()) {
            double[] known = rows.stream()
                    .mapToDouble(covariate::of)
                    .filter(Double::isFinite)
                    .toArray();
            if (covariate != Covariate.RECLASSIFIED && 2 * known.length > rows.size()) {
                means.put(covariate, StatUtils.mean(known));
                candidates.addAll(Forms.of(covariate, known));
            }
        }
        // How a reclassification moves men of each state to surgery is the heart of the observation process. AIC
        // cannot judge it without the state, and if it were left out the state would take the credit for it.
        List<Row> after = rows.stream().filter(Row::reclassified).toList();
        List<Row> before = rows.stream().filter(row -> !row.reclassified()).toList();
        List<Term> required = Math.min(before.size(), after.size()) >= FEWEST_ROWS_FOR_RECLASSIFIED
                ? List.of(new Term.Linear(Covariate.RECLASSIFIED, Scale.NONE))
                : List.of();
        List<Covariate> interactions =
                Math.min(rarerOutcome(before), rarerOutcome(after)) >= FEWEST_EVENTS_FOR_INTERACTION
                        ? List.of(Covariate.RECLASSIFIED)
                        : List.of();
        int mostColumns = rarerOutcome(rows) / EVENTS_PER_COLUMN - 1 - interactions.size();
        List<Row> sample = Stream.concat(sample(true), sample(false)).toList();
        return new Regression(new TermSearch(sample, means, required, candidates, mostColumns).best(), interactions);
    }

    private Stream<Row> sample(boolean event) {
        List<Row> matching = new ArrayList<>(rows);
        matching.removeIf(row -> row.event() != event);
        Collections.shuffle(matching, new Random(0));
        return matching.stream().limit(MOST_ROWS_PER_OUTCOME);
    }

    private static int rarerOutcome(List<Row> rows) {
        int events = (int) rows.stream().filter(Row::event).count();
        return Math.min(events, rows.size() - events);
    }
}
