package org.vigil.fhir;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.DateTimeType;
import org.hl7.fhir.r4.model.DecimalType;
import org.hl7.fhir.r4.model.Quantity;
import org.hl7.fhir.r4.model.Range;
import org.hl7.fhir.r4.model.RiskAssessment;
import org.hl7.fhir.r4.model.RiskAssessment.RiskAssessmentStatus;
import org.jspecify.annotations.Nullable;
import org.vigil.model.prediction.Warning;
import org.vigil.predictions.Prediction;

/** Writes a prediction as a RiskAssessment, in standard elements only, so that any viewer shows all of it. */
final class RiskAssessments {

    private RiskAssessments() {}

    static RiskAssessment of(String patientId, @Nullable String idSystem, Prediction prediction) {
        RiskAssessment risk = new RiskAssessment();
        if (patientId.matches("[A-Za-z0-9.-]{1,64}")) {
            risk.setId(patientId);
        }
        boolean doubtful = Arrays.stream(Reason.values())
                .anyMatch(reason ->
                        reason.weight.withholds() && prediction.warnings().contains(reason.warning()));
        risk.setStatus(doubtful ? RiskAssessmentStatus.PRELIMINARY : RiskAssessmentStatus.FINAL);
        risk.getSubject()
                .setType("Patient")
                .getIdentifier()
                .setSystem(Objects.requireNonNullElse(idSystem, Fhir.VIGIL + "patient"))
                .setValue(patientId);
        risk.setOccurrence(new DateTimeType(prediction.asOf().toString()));
        risk.setMethod(concept(
                "fit",
                String.valueOf(prediction.fitId()),
                prediction.starterModel()
                        ? "Starter model: published estimates of Coley et al., not validated at this site"
                        : "Latent-class model of Coley et al., fitted to this site's patients"));
        addPredictions(risk, prediction);
        prediction.warnings().stream()
                .map(Warning::message)
                .forEach(message -> risk.addNote().setText(message));
        return risk;
    }

    /** An element holds a decimal or a range, never both, so the interval has its own. */
    private static void addPredictions(RiskAssessment risk, Prediction prediction) {
        String reclassified = prediction.reclassified() ? "Reclassified. " + Phrases.RECLASSIFIED + " " : "";
        String basis = prediction.observedState() != null
                ? "known from the pathology of his prostatectomy"
                : "95%% interval %s; from tests alone %s"
                        .formatted(Phrases.interval(prediction), Phrases.fromTestsAlone(prediction));
        risk.addPrediction()
                .setOutcome(concept("outcome", "aggressive", "Aggressive prostate cancer (grade group 2 or more)"))
                .setProbability(new DecimalType(BigDecimal.valueOf(prediction.probabilityAggressive())))
                .setRationale("%sProbability %s (%s).".formatted(reclassified, Phrases.probability(prediction), basis));
        risk.addPrediction()
                .setOutcome(concept("outcome", "aggressive-interval", "Aggressive prostate cancer: 95% interval"))
                .setProbability(new Range()
                        .setLow(percent(prediction.interval().lower()))
                        .setHigh(percent(prediction.interval().upper())))
                .setRationale(Phrases.interval(prediction));
        risk.addPrediction()
                .setOutcome(concept(
                        "outcome", "aggressive-from-tests-alone", "Aggressive prostate cancer, from tests alone"))
                .setProbability(new DecimalType(BigDecimal.valueOf(prediction.probabilityFromTestsAlone())))
                .setRationale(Phrases.fromTestsAlone(prediction)
                        + ", leaving out what his choices of biopsy and surgery suggest.");
    }

    private static Quantity percent(double probability) {
        return new Quantity()
                .setValue(BigDecimal.valueOf(probability).multiply(BigDecimal.valueOf(100)))
                .setUnit("%")
                .setSystem("http://unitsofmeasure.org")
                .setCode("%");
    }

    private static CodeableConcept concept(String system, String code, String text) {
        return new CodeableConcept(new Coding(Fhir.VIGIL + system, code, null)).setText(text);
    }
}
