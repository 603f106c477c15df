package org.vigil.cdshooks;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Consultation;
import org.vigil.fhir.Phrases;
import org.vigil.model.prediction.Warning;
import org.vigil.predictions.Prediction;

/** The card. Every word of it is Vigil's own: nothing that an EHR sent can reach its Markdown. */
record Card(
        UUID uuid,
        String summary,
        String detail,
        String indicator,
        Source source,
        @Nullable List<Link> links) {

    record Source(String label, String url) {}

    record Link(String label, String url, String type) {}

    /** The warnings that most men have. They are listed, but a card that always warned would soon be ignored. */
    private static final List<String> ROUTINE = List.of("starter_model", "no_volume");

    static Card of(Consultation consultation, String vigilUrl, @Nullable Link link) {
        boolean warn = consultation.reclassified()
                || consultation.warnings().stream().anyMatch(warning -> !ROUTINE.contains(warning.code()));
        return new Card(
                UUID.randomUUID(),
                summary(consultation),
                detail(consultation),
                warn ? "warning" : "info",
                new Source("Vigil", vigilUrl),
                link == null ? null : List.of(link));
    }

    private static String summary(Consultation consultation) {
        Prediction prediction = consultation.prediction();
        String reclassified = consultation.reclassified() ? "Reclassified on biopsy. " : "";
        if (prediction == null) {
            return reclassified + "Active surveillance: no probability until his record is reviewed";
        }
        return "%sChance of aggressive prostate cancer: %s%s"
                .formatted(
                        reclassified,
                        Phrases.probability(prediction),
                        prediction.starterModel() ? " (starter model, not validated at this site)" : "");
    }

    private static String detail(Consultation consultation) {
        List<String> paragraphs = new ArrayList<>();
        if (consultation.reclassified()) {
            paragraphs.add("**" + Phrases.RECLASSIFIED + "**");
        }
        Prediction prediction = consultation.prediction();
        if (prediction != null) {
            paragraphs.add(
                    "The probability of grade group 2 or more is **%s** (95%% interval %s) as of %s. From tests alone it is **%s**."
                            .formatted(
                                    Phrases.probability(prediction),
                                    Phrases.interval(prediction),
                                    prediction.asOf(),
                                    Phrases.fromTestsAlone(prediction)));
        }
        if (!consultation.warnings().isEmpty()) {
            paragraphs.add("- "
                    + String.join(
                            "\n- ",
                            consultation.warnings().stream()
                                    .map(Warning::message)
                                    .toList()));
        }
        if (consultation.patientId() == null) {
            paragraphs.add("He is not stored in Vigil. This comes from the EHR's record alone.");
        } else if (consultation.unsaved()) {
            paragraphs.add(
                    "This includes changes in the EHR that are not stored in Vigil, so his page there may differ.");
        }
        return String.join("\n\n", paragraphs);
    }
}
