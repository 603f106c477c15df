package org.vigil.model.specification;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vigil.model.history.Part;

/**
 * The form of the whole model.
 *
 * @param age how age is standardised in the PSA part, as {@code volume} is
 * @param regressions always reclassification; biopsy and surgery if the observation process is modelled
 * @param priors normal priors, by parameter name, for coefficients that should not have the vague one
 */
public record Specification(Scale age, Scale volume, Map<Part, Regression> regressions, Map<String, Scale> priors) {

    private static final Scale VAGUE_PRIOR = new Scale(0, 10);

    public Specification {
        if (!regressions.containsKey(Part.RECLASSIFICATION)) {
            throw new IllegalArgumentException("The reclassification part cannot be left out.");
        }
        regressions = Collections.unmodifiableMap(new EnumMap<>(regressions));
        priors = Collections.unmodifiableMap(new TreeMap<>(priors));
        regressions.forEach((part, regression) -> regression.terms().forEach(term -> part.require(term.covariate())));
        List<String> coefficients = new Parameters(regressions).coefficientNames();
        if (!coefficients.containsAll(priors.keySet())) {
            throw new IllegalArgumentException(
                    "A prior must name one of these coefficients: " + String.join(", ", coefficients) + ".");
        }
    }

    /** The parts that it has, in the order of their parameters. */
    public List<Part> parts() {
        return List.copyOf(regressions.keySet());
    }

    public boolean has(Part part) {
        return regressions.containsKey(part);
    }

    public Regression regression(Part part) {
        return requireNonNull(regressions.get(part), part.key());
    }

    public Parameters parameters() {
        return new Parameters(regressions);
    }

    public Scale priorOf(String coefficient) {
        return priors.getOrDefault(coefficient, VAGUE_PRIOR);
    }

    public Variant variant() {
        return Arrays.stream(Variant.values())
                .filter(variant -> variant.parts().equals(parts()))
                .findFirst()
                .orElseThrow();
    }

    /** Without the parts that the variant lacks, and without their priors. */
    public Specification reducedTo(Variant variant) {
        Map<Part, Regression> kept = new EnumMap<>(regressions);
        kept.keySet().retainAll(variant.parts());
        Map<String, Scale> keptPriors = new TreeMap<>(priors);
        keptPriors.keySet().retainAll(new Parameters(kept).coefficientNames());
        return new Specification(age, volume, kept, keptPriors);
    }

    public Specification withPriors(Map<String, Scale> priors) {
        return new Specification(age, volume, regressions, priors);
    }
}
