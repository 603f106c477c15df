package org.vigil.model.specification;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;

/**
 * A specification together with what its cohort showed of each covariate: all that is needed to turn a row into
 * columns, in the fit and ever after.
 *
 * @param ranges under {@link #PSA_AGE}, {@link #PSA_LEVEL}, {@link #VOLUME} and {@link #key}, wherever the cohort had
 *     a value
 */
public record Design(Specification specification, Map<String, Range> ranges) {

    public static final String PSA_AGE = "psa.age";
    public static final String PSA_LEVEL = "psa.level";
    public static final String VOLUME = "psa.volume";

    public static Design of(Specification specification, List<FollowUp> cohort) {
        Map<String, Range> ranges = new TreeMap<>();
        Range.of(cohort.stream().flatMapToDouble(man -> man.psa().stream().mapToDouble(psa -> man.ageOn(psa.date()))))
                .ifPresent(range -> ranges.put(PSA_AGE, range));
        Range.of(cohort.stream().flatMapToDouble(man -> man.meanLogPsa().stream()))
                .ifPresent(range -> ranges.put(PSA_LEVEL, range));
        Range.of(cohort.stream()
                        .map(FollowUp::volumeCc)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue))
                .ifPresent(range -> ranges.put(VOLUME, range));
        for (Part part : specification.parts()) {
            for (Covariate covariate : part.covariates()) {
                Range.of(cohort.stream().flatMap(man -> man.rows(part).stream()).mapToDouble(covariate::of))
                        .ifPresent(range -> ranges.put(key(part, covariate), range));
            }
        }
        return new Design(specification, ranges);
    }

    public static String key(Part part, Covariate covariate) {
        return part.key() + "." + covariate.key();
    }

    public Optional<Range> range(String key) {
        return Optional.ofNullable(ranges.get(key));
    }

    /** The row's columns, in the order of the part's parameters. */
    public double[] columns(Part part, Row row) {
        return specification.regression(part).columns(covariate -> value(part, covariate, row));
    }

    /** A calendar trend is never extrapolated, and an unknown value is the cohort's mean. */
    private double value(Part part, Covariate covariate, Row row) {
        double value = covariate.of(row);
        if (covariate != Covariate.DATE && !Double.isNaN(value)) {
            return value;
        }
        String key = key(part, covariate);
        Range seen = requireNonNull(ranges.get(key), key);
        return covariate == Covariate.DATE ? seen.clamp(value) : seen.mean();
    }
}
