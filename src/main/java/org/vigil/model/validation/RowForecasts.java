package org.vigil.model.validation;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.vigil.mcmc.Draws;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.Row;
import org.vigil.model.history.State;
import org.vigil.model.likelihood.Posterior;
import org.vigil.model.specification.Parameters;
import org.vigil.model.statistics.Calibration;
import org.vigil.model.statistics.Outcomes;

/**
 * Predicts each biopsy, reclassification and surgery row from the man's earlier rows, at the posterior mean. The paper
 * used his state's posterior given everything, which has seen the outcome that it is then judged on.
 */
final class RowForecasts {
    private final Posterior mean;
    private final List<Forecast> forecasts = new ArrayList<>();

    private record Step(Part part, Row row) {}

    private record Forecast(Part part, double probability, boolean event) {}

    RowForecasts(Posterior posterior) {
        double[] means = Arrays.stream(posterior.draws().byParameter())
                .mapToDouble(StatUtils::mean)
                .toArray();
        mean = new Posterior(posterior.design(), Draws.ofRows(1, new double[][] {means}));
    }

    void add(FollowUp man) {
        double aggressive = mean.draws().of(Parameters.PREVALENCE)[0];
        for (Step step : steps(man)) {
            double ifAggressive = mean.eventProbabilities(step.part(), step.row(), State.AGGRESSIVE)[0];
            double ifIndolent = mean.eventProbabilities(step.part(), step.row(), State.INDOLENT)[0];
            double probability = aggressive * ifAggressive + (1 - aggressive) * ifIndolent;
            boolean event = step.row().event();
            // A year that is still open has a row only if its event has happened, so there is nothing to predict.
            if (!step.row().date().isAfter(man.asOf())) {
                forecasts.add(new Forecast(step.part(), probability, event));
            }
            double updated = aggressive * (event ? ifAggressive / probability : (1 - ifAggressive) / (1 - probability));
            aggressive = Double.isFinite(updated) ? Math.min(updated, 1) : aggressive;
        }
    }

    List<PartCalibration> calibrations() {
        List<PartCalibration> calibrations = new ArrayList<>();
        for (Part part : mean.specification().parts()) {
            List<Forecast> rows = forecasts.stream()
                    .filter(forecast -> forecast.part() == part)
                    .toList();
            if (!rows.isEmpty()) {
                double[] probabilities =
                        rows.stream().mapToDouble(Forecast::probability).toArray();
                calibrations.add(
                        new PartCalibration(part, Calibration.of(probabilities, Outcomes.of(rows, Forecast::event))));
            }
        }
        return calibrations;
    }

    /** Within a year: whether he had a biopsy, what it found, and whether he chose surgery. */
    private List<Step> steps(FollowUp man) {
        return mean.specification().parts().stream()
                .flatMap(part -> man.rows(part).stream().map(row -> new Step(part, row)))
                .sorted(comparing((Step step) -> yearOf(man, step.row())).thenComparing(Step::part))
                .toList();
    }

    private static long yearOf(FollowUp man, Row row) {
        long year = 0;
        while (man.history().diagnosisDate().plusYears(year).isBefore(row.date())) {
            year++;
        }
        return year;
    }
}
