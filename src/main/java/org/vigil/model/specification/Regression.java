package org.vigil.model.specification;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vigil.model.history.Covariate;

/**
 * The form of one logistic regression. Its columns are an intercept and the terms, which hold for both states; then an
 * intercept and the interacting terms, which an aggressive cancer adds.
 */
public record Regression(List<Term> terms, List<Covariate> interactions) {

    public Regression {
        terms = List.copyOf(terms);
        interactions = List.copyOf(interactions);
        List<Covariate> covariates = terms.stream().map(Term::covariate).toList();
        if (hasRepeats(covariates) || hasRepeats(interactions)) {
            throw new IllegalArgumentException("Name each covariate at most once in terms, and once in interactions.");
        }
        if (!covariates.containsAll(interactions)) {
            throw new IllegalArgumentException("Every covariate under interactions needs an entry under terms.");
        }
    }

    /** The number of columns that hold for both states. */
    public int sharedWidth() {
        int width = 1;
        for (Term term : terms) {
            width += term.width();
        }
        return width;
    }

    public int width() {
        int width = sharedWidth() + 1;
        for (Covariate covariate : interactions) {
            width += termOf(covariate).width();
        }
        return width;
    }

    public List<String> columnNames() {
        List<String> names = new ArrayList<>(List.of("intercept"));
        terms.forEach(term -> names.addAll(term.columnNames()));
        names.add("aggressive");
        for (Covariate covariate : interactions) {
            termOf(covariate).columnNames().forEach(name -> names.add("aggressive:" + name));
        }
        return names;
    }

    /** All columns, for the given values of the covariates. */
    public double[] columns(ToDoubleFunction<Covariate> values) {
        double[] columns = new double[width()];
        int next = 0;
        columns[next++] = 1;
        for (Term term : terms) {
            term.expand(values.applyAsDouble(term.covariate()), columns, next);
            next += term.width();
        }
        columns[next++] = 1;
        for (Covariate covariate : interactions) {
            Term term = termOf(covariate);
            term.expand(values.applyAsDouble(covariate), columns, next);
            next += term.width();
        }
        return columns;
    }

    private Term termOf(Covariate covariate) {
        for (Term term : terms) {
            if (term.covariate() == covariate) {
                return term;
            }
        }
        throw new IllegalArgumentException("No term for " + covariate.key());
    }

    private static boolean hasRepeats(List<Covariate> covariates) {
        return covariates.stream().distinct().count() < covariates.size();
    }
}
