package org.vigil.model.insight;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.vigil.mcmc.Draws;
import org.vigil.model.history.Biopsy;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.Psa;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.simulation.CohortSimulator;
import org.vigil.model.simulation.SimulatedPatient;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Parameters;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

/** Posteriors that take no fitting, and men to ask them about. */
final class Cases {
    static final LocalDate TODAY = LocalDate.of(2024, 9, 10);

    /** In his third year: a biopsy in the first, none in the second, and a rising PSA. */
    static final History MAN = History.of(day("1952-02-03"), day("2022-05-20"))
            .withVolume(45.0)
            .plus(new Psa(day("2022-03-01"), 4.6), new Psa(day("2023-04-11"), 5.9), new Psa(day("2024-06-02"), 6.8))
            .plus(new Biopsy(day("2023-02-14"), 1));

    private static final CohortSimulator SIMULATOR = CohortSimulator.realisticTiming(TODAY);
    static final List<History> COHORT =
            SIMULATOR.stream(200, 5).map(SimulatedPatient::history).toList();

    private static final int DRAWS = 400;

    private Cases() {}

    static LocalDate day(String iso) {
        return LocalDate.parse(iso);
    }

    /** Draws scattered about the published values, widely enough that the weights matter. */
    static Posterior posterior(Variant variant) {
        Specification specification = SIMULATOR.specification().reducedTo(variant);
        Parameters published = SIMULATOR.specification().parameters();
        Random random = new Random(1);
        double[][] draws = specification.parameters().names().stream()
                .map(name -> {
                    double value = SIMULATOR.values()[published.indexOf(name)];
                    double spread = name.startsWith("psa.") ? 0.1 * value : name.equals("rho") ? 0.15 : 0.5;
                    return random.doubles(DRAWS, value - spread, value + spread).toArray();
                })
                .toArray(double[][]::new);
        List<FollowUp> cohort =
                COHORT.stream().map(man -> FollowUp.of(man, TODAY)).toList();
        return new Posterior(Design.of(specification, cohort), new Draws(1, draws));
    }

    /** For a man whom the fit did not see. */
    static Reweighted predict(Posterior posterior, History history, LocalDate asOf) {
        return Reweighted.of(posterior, FollowUp.of(history, asOf), null);
    }
}
