package org.vigil.fits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.vigil.fits.FitView.Stage;
import org.vigil.model.derivation.Derivation;
import org.vigil.model.fitting.Census;
import org.vigil.model.fitting.FitResult;
import org.vigil.model.fitting.FitSettings;
import org.vigil.model.fitting.Fitter;
import org.vigil.model.history.FollowUp;
import org.vigil.model.specification.Specification;
import org.vigil.model.specification.Variant;

/** Carries out one order: reads the cohort, settles the specification, and samples. It stores nothing. */
@Component
class Refit {

    /** Holds no histories, so that a large cohort's are freed while the sampler runs. */
    private record Prepared(
            Fitter fitter,
            LocalDate asOf,
            FitSummary.Patients patients,
            FitSummary.Rows rows,
            List<Snapshots.Snapshot> snapshots) {}

    private record Chosen(
            Specification specification, @Nullable Integer derivedFrom) {}

    private final Cohorts cohorts;
    private final FitRepository repository;
    private final RefitSettings settings;

    Refit(Cohorts cohorts, FitRepository repository, RefitSettings settings) {
        this.cohorts = cohorts;
        this.repository = repository;
        this.settings = settings;
    }

    FitLedger.Outcome run(FitOrder order, ProgressReporter progress) {
        Prepared prepared = prepare(order, progress);
        FitResult result = prepared.fitter()
                .fit(
                        FitSettings.defaults(requireNonNull(order.seed())).withThreads(settings.threadsToUse()),
                        (attempt, fraction) ->
                                progress.reach(attempt == 1 ? Stage.SAMPLING : Stage.RESAMPLING, fraction));
        progress.reach(Stage.STORING, 1);
        return new FitLedger.Outcome(
                result.posterior(),
                prepared.asOf(),
                FitSummary.of(result, prepared.patients(), prepared.rows()),
                result.diagnostics().failures(),
                prepared.snapshots());
    }

    private Prepared prepare(FitOrder order, ProgressReporter progress) {
        Cohorts.Cohort cohort = cohorts.read();
        progress.reach(Stage.PREPARING, 0);
        Census.of(cohort.men()).requireEnough();
        Chosen chosen = choose(order, cohort.men());
        // Fit what will be read back later: dates are stored as whole days.
        Specification specification = SpecificationReader.read(SpecificationJson.of(chosen.specification()));
        return new Prepared(
                new Fitter(cohort.men(), specification),
                cohort.asOf(),
                FitSummary.Patients.of(cohort.men(), cohort.outOfScope(), chosen.derivedFrom()),
                FitSummary.Rows.of(cohort.men(), specification.parts()),
                cohort.snapshots());
    }

    private Chosen choose(FitOrder order, List<FollowUp> cohort) {
        Variant variant = requireNonNullElse(order.variant(), Variant.FULL);
        return Optional.ofNullable(order.specification())
                .map(given -> new Chosen(given, null))
                .or(() -> order.reuseSpecification() ? sitesOwn() : Optional.empty())
                .map(whole -> new Chosen(whole.specification().reducedTo(variant), whole.derivedFrom()))
                .orElseGet(() -> new Chosen(Derivation.specification(cohort, variant), cohort.size()));
    }

    private Optional<Chosen> sitesOwn() {
        return repository
                .findByActiveTrue()
                .filter(fit -> !fit.isStarter())
                .map(fit -> new Chosen(
                        fit.specification().orElseThrow(),
                        fit.patients().map(FitSummary.Patients::derivedFrom).orElse(null)));
    }
}
