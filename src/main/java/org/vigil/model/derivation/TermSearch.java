package org.vigil.model.derivation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.Row;
import org.vigil.model.specification.Term;
import org.vigil.model.statistics.LogisticRegression;
import org.vigil.model.statistics.Outcomes;

/**
 * A stepwise search for the terms of one regression: each step adds, reshapes or drops the term that lowers AIC most.
 * The regressions leave out the hidden state, as the paper's did.
 */
final class TermSearch {
    private static final double PRIOR_SD = 10;

    private final boolean[] events;
    private final List<Term> required;
    private final List<Term> candidates;
    private final int mostColumns;
    private final Map<Term, double[][]> columns = new HashMap<>();
    private final Map<List<Term>, Double> criteria = new HashMap<>();

    /** @param means what stands in for a covariate's unknown values */
    TermSearch(
            List<Row> rows, Map<Covariate, Double> means, List<Term> required, List<Term> candidates, int mostColumns) {
        this.events = Outcomes.of(rows, Row::event);
        this.required = required;
        this.candidates = candidates;
        this.mostColumns = mostColumns;
        Stream.concat(required.stream(), candidates.stream())
                .forEach(term -> columns.put(term, expand(term, rows, means.getOrDefault(term.covariate(), 0.0))));
    }

    List<Term> best() {
        List<Term> current = required;
        while (true) {
            List<Term> next = neighbours(current)
                    .filter(terms -> width(terms) <= mostColumns)
                    .min(Comparator.comparingDouble(this::aic))
                    .orElse(current);
            if (next.equals(current) || aic(next) >= aic(current)) {
                return current;
            }
            current = next;
        }
    }

    private Stream<List<Term>> neighbours(List<Term> terms) {
        return candidates.stream().map(candidate -> {
            List<Term> changed = new ArrayList<>(terms);
            changed.removeIf(term -> term.covariate() == candidate.covariate());
            if (!terms.contains(candidate)) {
                changed.add(candidate);
            }
            changed.sort(Comparator.comparing(Term::covariate));
            return changed;
        });
    }

    private double aic(List<Term> terms) {
        return criteria.computeIfAbsent(
                terms,
                key -> LogisticRegression.fit(design(key), events, PRIOR_SD).aic());
    }

    private double[][] design(List<Term> terms) {
        double[][] design = new double[events.length][1 + width(terms)];
        Arrays.stream(design).forEach(row -> row[0] = 1);
        int next = 1;
        for (Term term : terms) {
            double[][] expanded = requireNonNull(columns.get(term));
            for (int i = 0; i < design.length; i++) {
                System.arraycopy(expanded[i], 0, design[i], next, term.width());
            }
            next += term.width();
        }
        return design;
    }

    private static double[][] expand(Term term, List<Row> rows, double mean) {
        double[][] expanded = new double[rows.size()][term.width()];
        for (int i = 0; i < expanded.length; i++) {
            double value = term.covariate().of(rows.get(i));
            term.expand(Double.isNaN(value) ? mean : value, expanded[i], 0);
        }
        return expanded;
    }

    private static int width(List<Term> terms) {
        return terms.stream().mapToInt(Term::width).sum();
    }
}
