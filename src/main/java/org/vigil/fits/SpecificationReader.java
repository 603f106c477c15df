package org.vigil.fits;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.Problem;
import org.vigil.fits.SpecificationJson.PsaJson;
import org.vigil.fits.SpecificationJson.RegressionJson;
import org.vigil.fits.SpecificationJson.ScaleJson;
import org.vigil.fits.SpecificationJson.TermJson;
import org.vigil.model.history.Covariate;
import org.vigil.model.history.Part;
import org.vigil.model.specification.NaturalSpline;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Term;

/** Reads a specification, or refuses it by naming the field at fault. */
final class SpecificationReader {

    private static final String ROOT = "specification";

    /** With each covariate allowed once, this bounds the size of the whole model. */
    private static final int MOST_KNOTS = 10;

    /** The prior on the PSA slopes is integrated on the assumption that they are of a sane size. */
    private static final double WIDEST_AGE_SCALE = 100;

    private SpecificationReader() {}

    static Specification read(SpecificationJson json) {
        PsaJson psa = required(json.psa(), ROOT + ".psa");
        Scale age = scale(psa.age(), ROOT + ".psa.age");
        Scale volume = scale(psa.volume(), ROOT + ".psa.volume");
        if (age.sd() > WIDEST_AGE_SCALE) {
            throw Problem.invalid(ROOT + ".psa.age.sd", "Give it in years, at most 100.");
        }
        Map<Part, Regression> regressions = new EnumMap<>(Part.class);
        add(regressions, Part.BIOPSY, json.biopsy());
        add(regressions, Part.RECLASSIFICATION, required(json.reclassification(), ROOT + ".reclassification"));
        add(regressions, Part.SURGERY, json.surgery());
        Map<String, Scale> priors = new TreeMap<>();
        if (json.priors() != null) {
            json.priors().forEach((name, prior) -> priors.put(name, scale(prior, ROOT + ".priors." + name)));
        }
        return at(ROOT + ".priors", () -> new Specification(age, volume, regressions, priors));
    }

    private static void add(Map<Part, Regression> regressions, Part part, @Nullable RegressionJson json) {
        if (json == null) {
            return;
        }
        String field = ROOT + "." + part.key();
        List<TermJson> given = required(json.terms(), field + ".terms");
        List<Term> terms = IntStream.range(0, given.size())
                .mapToObj(i -> term(part, given.get(i), field + ".terms[" + i + "]"))
                .toList();
        List<Covariate> interactions = requireNonNullElse(json.interactions(), List.of());
        regressions.put(part, at(field, () -> new Regression(terms, interactions)));
    }

    private static Term term(Part part, TermJson json, String field) {
        Covariate covariate =
                at(field + ".covariate", () -> part.require(required(json.covariate(), field + ".covariate")));
        boolean spline = json.knots() != null || json.boundary() != null;
        boolean standardised = json.mean() != null || json.sd() != null;
        if (spline && standardised) {
            throw Problem.invalid(field, "Give knots and a boundary, or a mean and an sd, but not both.");
        }
        if (spline) {
            return new Term.Spline(covariate, spline(covariate, json, field));
        }
        if (!standardised) {
            return new Term.Linear(covariate, Scale.NONE);
        }
        double mean = value(covariate, required(json.mean(), field + ".mean"), field + ".mean");
        return new Term.Linear(covariate, scale(new ScaleJson(mean, json.sd()), field));
    }

    private static NaturalSpline spline(Covariate covariate, TermJson json, String field) {
        double[] knots = values(covariate, json.knots(), field + ".knots");
        double[] boundary = values(covariate, json.boundary(), field + ".boundary");
        if (knots.length > MOST_KNOTS) {
            throw Problem.invalid(field + ".knots", "Give at most " + MOST_KNOTS + " knots.");
        }
        if (boundary.length != 2 || boundary[0] >= boundary[1]) {
            throw Problem.invalid(field + ".boundary", "Give two values, the lower one first.");
        }
        return at(field + ".knots", () -> new NaturalSpline(knots, boundary[0], boundary[1]));
    }

    private static double[] values(Covariate covariate, @Nullable List<Object> values, String field) {
        return required(values, field).stream()
                .mapToDouble(value -> value(covariate, value, field))
                .toArray();
    }

    private static double value(Covariate covariate, Object value, String field) {
        if (covariate != Covariate.DATE) {
            if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
                return number.doubleValue();
            }
            throw Problem.invalid(field, "Give finite numbers for this covariate.");
        }
        try {
            return (double) LocalDate.parse(value.toString()).toEpochDay();
        } catch (DateTimeParseException notADate) {
            throw Problem.invalid(field, "Give dates as YYYY-MM-DD for the date covariate.");
        }
    }

    private static Scale scale(@Nullable ScaleJson json, String field) {
        double mean = required(required(json, field).mean(), field + ".mean");
        double sd = required(required(json, field).sd(), field + ".sd");
        return at(field + ".sd", () -> new Scale(mean, sd));
    }

    private static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw Problem.invalid(field, "This field is required.");
        }
        return value;
    }

    /** The model's types state their own rules; this adds the place. */
    private static <T> T at(String field, Supplier<T> construction) {
        try {
            return construction.get();
        } catch (IllegalArgumentException broken) {
            throw Problem.invalid(field, String.valueOf(broken.getMessage()));
        }
    }
}
