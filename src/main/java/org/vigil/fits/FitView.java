package org.vigil.fits;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vigil.model.specification.Variant;

/** A fit as the API shows it. */
public record FitView(
        long id,
        FitStatus status,
        boolean active,
        boolean starter,
        FitOrigin origin,
        @Nullable String label,
        long seed,
        boolean pruned,
        @Nullable Progress progress,
        @Nullable Failure failure,
        Instant requestedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Instant activatedAt,
        @Nullable LocalDate asOf,
        @Nullable Variant variant,
        @Nullable SpecificationJson specification,
        FitSummary.@Nullable Patients patients,
        FitSummary.@Nullable Rows rows,
        @Nullable Double cpuSeconds,
        FitSummary.@Nullable Checks diagnostics,
        @Nullable List<FitSummary.Parameter> parameters) {

    public enum Stage {
        READING,
        PREPARING,
        SAMPLING,
        /** Sampling again with smaller steps, because the diagnostics failed. */
        RESAMPLING,
        STORING
    }

    /**
     * @param fraction of the sampling, from 0 to 1; it starts again with each resampling
     */
    public record Progress(Stage stage, double fraction) {}

    public record Failure(String code, String message) {}
}
