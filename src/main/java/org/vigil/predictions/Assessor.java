package org.vigil.predictions;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.stereotype.Service;
import org.vigil.api.Problem;
import org.vigil.fits.FittedModel;
import org.vigil.fits.Snapshots.Basis;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.OutOfScope;
import org.vigil.model.prediction.HistoryWarnings;
import org.vigil.model.prediction.ModelWarnings;
import org.vigil.model.prediction.Reweighted;
import org.vigil.model.prediction.Warning;

/** Reweights a fit for a history, and gathers every warning about the result. It audits nothing. */
@Service
public class Assessor {

    @ConfigurationProperties("vigil.predictions")
    record Settings(@DefaultValue("7d") Duration oldFitAfter) {}

    private static final Warning STARTER = new Warning(
            "starter_model",
            "This answer comes from published estimates (Johns Hopkins, Coley et al.), which are not validated at this"
                    + " site. It will come from this site's own patients once a fit of them has passed.");
    private static final Warning FUTURE = new Warning(
            "future_date",
            "The date asked about lies ahead. The answer assumes that nothing else happens until then, so each year"
                    + " that ends on the way counts as one without a biopsy or surgery.");

    private final List<Caveats> caveats;
    private final Settings settings;
    private final Clock clock;

    Assessor(List<Caveats> caveats, Settings settings, Clock clock) {
        this.caveats = caveats;
        this.settings = settings;
        this.clock = clock;
    }

    /** Throws 422 {@code out_of_scope} if the model does not cover him. */
    public Assessment assess(
            @Nullable String patientId, @Nullable Long historyVersion, History history, LocalDate asOf, Basis basis) {
        OutOfScope.of(history, asOf).ifPresent(reason -> {
            throw Problem.unprocessable("out_of_scope", reason.explanation()).with("reason", reason.key());
        });
        Reweighted answer = Reweighted.of(basis.fit().posterior(), FollowUp.of(history, asOf), basis.seen());
        List<Warning> warnings = new ArrayList<>(HistoryWarnings.about(answer.followUp()));
        if (patientId != null) {
            caveats.forEach(source -> warnings.addAll(source.about(patientId)));
        }
        warnings.addAll(ModelWarnings.about(answer));
        if (answer.followUp().observedState() == null) {
            warnings.addAll(aboutFit(basis.fit()));
            warnings.addAll(basis.fit().weaknesses());
            if (asOf.isAfter(LocalDate.now(clock))) {
                warnings.add(FUTURE);
            }
        }
        return new Assessment(patientId, historyVersion, basis.fit(), answer, List.copyOf(warnings));
    }

    private List<Warning> aboutFit(FittedModel fit) {
        if (fit.starter()) {
            return List.of(STARTER);
        }
        if (fit.finishedAt().plus(settings.oldFitAfter()).isBefore(clock.instant())) {
            return List.of(new Warning(
                    "old_fit",
                    "The model was fitted on " + fit.asOf() + ". His own later results count, but other men's do not."
                            + " Ask an administrator to check the nightly refit."));
        }
        return List.of();
    }
}
