package org.vigil.model.derivation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.State;
import org.vigil.model.specification.Regression;
import org.vigil.model.specification.Scale;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

/** The specification for a cohort that comes without one. The less a cohort shows, the fewer terms it gets. */
public final class Derivation {
    private static final Scale PUBLISHED_AGE = new Scale(67.1, 6.8);
    private static final Scale PUBLISHED_VOLUME = new Scale(57.5, 24.9);

    /** An unknown volume enters only as β², so without measured volumes the data cannot give β even its sign. */
    private static final Scale PUBLISHED_VOLUME_EFFECT = new Scale(0.31, 0.05);

    private static final int FEWEST_VOLUMES = 30;

    /**
     * Few observed states cannot rule out that one state never has a biopsy, or always has surgery, and the vague prior
     * favours such extremes. These keep the state's odds ratios within a factor of about seven of 1, or for
     * reclassification of the published 5. The paper's sensitivity analysis used priors as wide.
     */
    private static final Map<Part, Scale> STATE_EFFECTS = Map.of(
            Part.BIOPSY, new Scale(0, 1), Part.RECLASSIFICATION, new Scale(1.6, 1), Part.SURGERY, new Scale(0, 1));

    private static final int FEWEST_OF_EACH_STATE_FOR_VAGUE_PRIORS = 50;

    private Derivation() {}

    /** Always gives a specification: whether the cohort is large enough to fit is for the fit to say. */
    public static Specification specification(List<FollowUp> cohort, Variant variant) {
        Map<Part, Regression> regressions = new EnumMap<>(Part.class);
        Map<String, Scale> priors = new TreeMap<>();
        boolean fewStates = Stream.of(State.values())
                .anyMatch(state -> cohort.stream()
                                .filter(man -> man.observedState() == state)
                                .count()
                        < FEWEST_OF_EACH_STATE_FOR_VAGUE_PRIORS);
        for (Part part : variant.parts()) {
            if (fewStates) {
                priors.put(part.key() + ".aggressive", STATE_EFFECTS.get(part));
            }
            regressions.put(part, new RegressionChoice(part, cohort).choose());
        }
        double[] ages = cohort.stream()
                .flatMapToDouble(man -> man.psa().stream().mapToDouble(psa -> man.ageOn(psa.date())))
                .toArray();
        double[] volumes = cohort.stream()
                .map(FollowUp::volumeCc)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        Optional<Scale> volume = volumes.length < FEWEST_VOLUMES ? Optional.empty() : Forms.scale(volumes);
        if (volume.isEmpty()) {
            priors.put("psa.volume", PUBLISHED_VOLUME_EFFECT);
        }
        return new Specification(
                Forms.scale(ages).orElse(PUBLISHED_AGE), volume.orElse(PUBLISHED_VOLUME), regressions, priors);
    }
}
