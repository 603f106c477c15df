package org.vigil.fits;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.Part;
import org.vigil.model.specification.NaturalSpline;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;

/** A specification as it is sent, shown and stored. {@link SpecificationReader} checks it and reads it back. */
record SpecificationJson(
        @Nullable PsaJson psa,
        @Nullable RegressionJson biopsy,
        @Nullable RegressionJson reclassification,
        @Nullable RegressionJson surgery,
        @Nullable Map<String, @Nullable ScaleJson> priors) {

    record ScaleJson(@Nullable Double mean, @Nullable Double sd) {}

    record PsaJson(@Nullable ScaleJson age, @Nullable ScaleJson volume) {}

    record RegressionJson(
            @Nullable List<TermJson> terms, @Nullable List<Covariate> interactions) {}

    /** Knots, boundaries and means are ISO dates for the date covariate, and numbers for any other. */
    record TermJson(
            @Nullable Covariate covariate,
            @Nullable List<Object> knots,
            @Nullable List<Object> boundary,
            @Nullable Object mean,
            @Nullable Double sd) {}

    static SpecificationJson of(Specification specification) {
        Map<String, @Nullable ScaleJson> priors = new TreeMap<>();
        specification.priors().forEach((name, prior) -> priors.put(name, scale(prior)));
        return new SpecificationJson(
                new PsaJson(scale(specification.age()), scale(specification.volume())),
                regression(specification, Part.BIOPSY),
                regression(specification, Part.RECLASSIFICATION),
                regression(specification, Part.SURGERY),
                priors.isEmpty() ? null : priors);
    }

    private static ScaleJson scale(Scale scale) {
        return new ScaleJson(scale.mean(), scale.sd());
    }

    private static @Nullable RegressionJson regression(Specification specification, Part part) {
        if (!specification.has(part)) {
            return null;
        }
        Regression regression = specification.regression(part);
        return new RegressionJson(
                regression.terms().stream().map(SpecificationJson::term).toList(),
                regression.interactions().isEmpty() ? null : regression.interactions());
    }

    private static TermJson term(Term term) {
        Covariate covariate = term.covariate();
        if (term instanceof Term.Spline spline) {
            NaturalSpline basis = spline.basis();
            return new TermJson(
                    covariate,
                    values(covariate, basis.knots()),
                    values(covariate, basis.lower(), basis.upper()),
                    null,
                    null);
        }
        Scale scale = ((Term.Linear) term).scale();
        return scale.equals(Scale.NONE)
                ? new TermJson(covariate, null, null, null, null)
                : new TermJson(covariate, null, null, value(covariate, scale.mean()), scale.sd());
    }

    private static List<Object> values(Covariate covariate, double... values) {
        return Arrays.stream(values).mapToObj(value -> value(covariate, value)).toList();
    }

    private static Object value(Covariate covariate, double value) {
        return covariate == Covariate.DATE
                ? LocalDate.ofEpochDay(Math.round(value)).toString()
                : Double.valueOf(value);
    }
}
