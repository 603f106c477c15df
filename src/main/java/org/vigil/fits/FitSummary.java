package org.vigil.fits;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vigil.mcmc.Convergence;
import org.vigil.model.fitting.Diagnostics;
import org.vigil.model.fitting.Estimate;
import org.vigil.model.fitting.FitResult;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.Part;
import org.vigil.model.history.State;
import org.vigil.model.likelihood.Posterior;

/** What a finished fit reports. It is stored as JSON, and outlives the draws. The starter has only its estimates. */
record FitSummary(
        @Nullable Patients patients,
        @Nullable Rows rows,
        @Nullable Double cpuSeconds,
        @Nullable Checks diagnostics,
        List<Parameter> parameters) {

    /**
     * @param derivedFrom the patients that the specification was derived from, by this fit or by one that it reuses;
     *     null for a specification that was given
     */
    record Patients(
            int fitted,
            int outOfScope,
            long observedIndolent,
            long observedAggressive,
            @Nullable Integer derivedFrom) {

        static Patients of(List<FollowUp> cohort, int outOfScope, @Nullable Integer derivedFrom) {
            return new Patients(
                    cohort.size(),
                    outOfScope,
                    observed(cohort, State.INDOLENT),
                    observed(cohort, State.AGGRESSIVE),
                    derivedFrom);
        }

        private static long observed(List<FollowUp> cohort, State state) {
            return cohort.stream().filter(man -> man.observedState() == state).count();
        }
    }

    /** The rows in the likelihood: none for a part that is left out. */
    record Rows(long psa, long biopsy, long reclassification, long surgery) {

        static Rows of(List<FollowUp> cohort, List<Part> parts) {
            return new Rows(
                    cohort.stream().mapToLong(man -> man.psa().size()).sum(),
                    count(cohort, parts, Part.BIOPSY),
                    count(cohort, parts, Part.RECLASSIFICATION),
                    count(cohort, parts, Part.SURGERY));
        }

        private static long count(List<FollowUp> cohort, List<Part> parts, Part part) {
            return parts.contains(part)
                    ? cohort.stream().mapToLong(man -> man.rows(part).size()).sum()
                    : 0;
        }
    }

    record Checks(
            @Nullable Double maxRhat,
            double minBulkEss,
            double minTailEss,
            int divergences,
            int chains,
            int draws,
            int attempts) {}

    record Parameter(
            String name,
            double mean,
            double sd,
            double median,
            double lower,
            double upper,
            @Nullable Double rhat,
            @Nullable Double bulkEss,
            @Nullable Double tailEss) {}

    static FitSummary of(FitResult result, Patients patients, Rows rows) {
        Diagnostics diagnostics = result.diagnostics();
        Checks checks = new Checks(
                ifFinite(diagnostics.maxRhat()),
                diagnostics.minBulkEss(),
                diagnostics.minTailEss(),
                diagnostics.divergences(),
                result.posterior().draws().chains(),
                result.posterior().draws().count(),
                result.attempts());
        List<Parameter> parameters = result.estimates().stream()
                .map(estimate -> parameter(estimate, estimate.convergence()))
                .toList();
        return new FitSummary(patients, rows, result.cpuSeconds(), checks, parameters);
    }

    static FitSummary ofStarter(Posterior posterior) {
        List<String> names = posterior.specification().parameters().names();
        List<Parameter> parameters = IntStream.range(0, names.size())
                .mapToObj(i -> parameter(Estimate.of(names.get(i), posterior.draws(), i), null))
                .toList();
        return new FitSummary(null, null, null, null, parameters);
    }

    private static Parameter parameter(Estimate estimate, @Nullable Convergence convergence) {
        return new Parameter(
                estimate.name(),
                estimate.mean(),
                estimate.sd(),
                estimate.median(),
                estimate.lower(),
                estimate.upper(),
                convergence == null ? null : ifFinite(convergence.rhat()),
                convergence == null ? null : convergence.bulkEss(),
                convergence == null ? null : convergence.tailEss());
    }

    /** A chain that never moved has an infinite R-hat, which JSON cannot hold. */
    private static @Nullable Double ifFinite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
