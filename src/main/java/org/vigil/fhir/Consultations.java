package org.vigil.fhir;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.vigil.access.AuditTrail;
import org.vigil.api.InputError;
import org.vigil.api.Problem;
import org.vigil.fhir.Delivery.Folder;
import org.vigil.fhir.Intake.Options;
import org.vigil.fhir.Intake.Receipt;
import org.vigil.model.history.FollowUp;
import org.vigil.model.history.History;
import org.vigil.model.history.OutOfScope;
import org.vigil.model.prediction.Warning;
import org.vigil.patients.PatientFields;
import org.vigil.predictions.Prediction;
import org.vigil.predictions.Predictions;

/** Serves a clinician who has a patient open in an EHR, from that EHR's record and Vigil's together. */
@Service
public class Consultations {

    /** @param stored whether the merge was carried into his record */
    private record Reviewed(Receipt receipt, boolean stored) {}

    private final EhrRecords records;
    private final Identities identities;
    private final Intake intake;
    private final Predictions predictions;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Consultations(
            EhrRecords records,
            Identities identities,
            Intake intake,
            Predictions predictions,
            AuditTrail audit,
            TransactionTemplate transaction,
            Clock clock) {
        this.records = records;
        this.identities = identities;
        this.intake = intake;
        this.predictions = predictions;
        this.audit = audit;
        this.transaction = transaction;
        this.clock = clock;
    }

    /**
     * Nothing for a man who is not on surveillance.
     *
     * @param mayStore whether the caller may write patients
     */
    public Optional<Consultation> consult(EhrRecords.Request request, boolean mayStore) {
        Reviewed reviewed = review(
                records.get(request), receipt -> mayStore && (receipt.known() || clearlyOnSurveillance(receipt)));
        Receipt receipt = reviewed.receipt();
        String id = reviewed.stored() || receipt.known() ? receipt.patientId() : null;
        boolean wanted = mayBeOnSurveillance(receipt);
        List<Reason> doubts = receipt.account().doubts();
        if (id != null && (!wanted || withheld(receipt))) {
            audit.read(List.of(id), "ehr_review");
        }
        if (!wanted) {
            return Optional.empty();
        }
        demandWhole(receipt);
        LocalDate today = LocalDate.now(clock);
        History history = receipt.merge().history();
        boolean unsaved = id != null && !reviewed.stored() && receipt.account().changesAnything();
        Stream<Warning> warnings = doubts.stream().map(Reason::warning);
        if (withheld(receipt)) {
            return Optional.of(
                    new Consultation(id, null, FollowUp.of(history, today).reclassified(), unsaved, warnings.toList()));
        }
        Prediction prediction =
                id == null || unsaved ? predictions.forHistory(id, history, today) : predictions.forPatient(id, today);
        Stream<Warning> others =
                prediction.warnings().stream().filter(warning -> !warning.code().startsWith(Reason.WARNING_PREFIX));
        return Optional.of(new Consultation(
                id,
                prediction,
                prediction.reclassified(),
                unsaved,
                Stream.concat(warnings, others).toList()));
    }

    /** Brings his record up to date, and gives his id. A new man is stored only if he may be on surveillance. */
    public Optional<String> open(EhrRecords.Request request) {
        Reviewed reviewed = review(records.get(request), receipt -> receipt.known() || mayBeOnSurveillance(receipt));
        Receipt receipt = reviewed.receipt();
        if (receipt.known() || mayBeOnSurveillance(receipt)) {
            demandWhole(receipt);
        }
        return reviewed.stored() ? Optional.ofNullable(receipt.patientId()) : Optional.empty();
    }

    private Reviewed review(Folder folder, Predicate<Receipt> store) {
        Reviewed reviewed = Objects.requireNonNull(transaction.execute(status -> {
            identities.lock(List.of(folder.person()));
            Receipt trial = intake.trial(folder, Options.LIVE);
            return trial.storable() && store.test(trial)
                    ? new Reviewed(intake.store(trial, Options.LIVE), true)
                    : new Reviewed(trial, false);
        }));
        Problem unidentified = reviewed.receipt().unidentified();
        if (unidentified != null && unidentified.status() == HttpStatus.CONFLICT) {
            throw unidentified;
        }
        return reviewed;
    }

    /** He has the cancer, and nothing shows that he is out of scope, treated or dead. */
    private boolean mayBeOnSurveillance(Receipt receipt) {
        Merge merge = receipt.merge();
        PatientFields fields = merge.fields();
        boolean diagnosed = fields.diagnosisDate() != null
                || receipt.account().notes.stream().anyMatch(note -> note.reason() == Reason.NO_DIAGNOSIS_DAY);
        return diagnosed
                && fields.surgery() == null
                && fields.exit() == null
                && receipt.account().doubts().stream().noneMatch(doubt -> doubt.weight == Reason.Weight.FINAL)
                && (!merge.faults().isEmpty()
                        || OutOfScope.of(merge.history(), LocalDate.now(clock)).isEmpty());
    }

    /** A stored man joins the nightly fit, so merely viewing him enrols him only on good evidence. */
    private boolean clearlyOnSurveillance(Receipt receipt) {
        Merge merge = receipt.merge();
        boolean graded = merge.fields().diagnosisGradeGroup() != null
                || merge.biopsies().merged.stream().anyMatch(biopsy -> BiopsyLikeness.lowest(biopsy) <= 1);
        return graded && mayBeOnSurveillance(receipt) && !withheld(receipt);
    }

    private static boolean withheld(Receipt receipt) {
        return receipt.account().doubts().stream().anyMatch(doubt -> doubt.weight.withholds());
    }

    private static void demandWhole(Receipt receipt) {
        if (!receipt.storable()) {
            String cause = receipt.unidentified() != null
                    ? receipt.unidentified().detail()
                    : receipt.merge().faults().stream()
                            .map(InputError::describe)
                            .collect(Collectors.joining(" "));
            throw new Problem(
                    HttpStatus.PRECONDITION_FAILED, "incomplete_history", "The EHR's record is not enough. " + cause);
        }
    }
}
