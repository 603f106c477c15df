package org.vigil.fhir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import org.vigil.access.AuditTrail;
import org.vigil.api.Problem;
import org.vigil.fhir.Delivery.Folder;
import org.vigil.fhir.Intake.Options;
import org.vigil.fhir.Intake.Receipt;

/** Stores the patients of a Bundle: all of them, or none. */
@Service
class Bundles {

    private static final int MAX_PATIENTS = 1000;

    record Answer(HttpStatus status, OperationOutcome outcome) {}

    private final Codes codes;
    private final Identities identities;
    private final Intake intake;
    private final AuditTrail audit;
    private final TransactionTemplate transaction;

    Bundles(Codes codes, Identities identities, Intake intake, AuditTrail audit, TransactionTemplate transaction) {
        this.codes = codes;
        this.identities = identities;
        this.intake = intake;
        this.audit = audit;
        this.transaction = transaction;
    }

    Answer receive(Resource bundle, Options options, boolean dryRun) {
        Delivery delivery = Delivery.read(bundle, null, codes);
        List<Folder> folders = delivery.folders();
        if (folders.size() > MAX_PATIENTS) {
            throw Problem.unprocessable(
                    "too_many_patients", "A Bundle can hold %d patients. Split it.".formatted(MAX_PATIENTS));
        }
        if (folders.size() > 1
                && (options.patient() != null || !options.dismiss().isEmpty())) {
            throw Problem.invalid("patient", "With patient or dismiss, the Bundle must be about one patient.");
        }
        List<Receipt> receipts = Objects.requireNonNull(transaction.execute(status -> {
            List<Receipt> stored = store(folders, options);
            // A dry run takes the very path of a real one, so that it foretells it exactly.
            if (dryRun || !stored.stream().allMatch(Receipt::storable)) {
                status.setRollbackOnly();
            }
            return stored;
        }));
        // The answer tells what his record holds, even where it changes nothing.
        audit.read(
                receipts.stream()
                        .filter(Receipt::known)
                        .map(Receipt::patientId)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList(),
                dryRun ? "fhir_dry_run" : "fhir_bundle");
        return answer(delivery, receipts, dryRun);
    }

    private List<Receipt> store(List<Folder> folders, Options options) {
        identities.lock(folders.stream().map(Folder::person).toList());
        List<Receipt> receipts = new ArrayList<>();
        for (Folder folder : folders) {
            Receipt trial = intake.trial(folder, options);
            if (!options.dismiss().stream().allMatch(trial.merge().ledger()::holds) && trial.storable()) {
                throw Problem.invalid(
                        "dismiss",
                        "Vigil has read no such resource for him. Name it as the answer did, such as Procedure/12.");
            }
            receipts.add(trial.storable() ? intake.store(trial, options) : trial);
            if (trial.storable() && !options.dismiss().isEmpty()) {
                audit.changed(Objects.requireNonNull(trial.patientId()), "ehr_resource_dismissed");
            }
        }
        return receipts;
    }

    private static Answer answer(Delivery delivery, List<Receipt> receipts, boolean dryRun) {
        boolean refused = receipts.isEmpty() || !receipts.stream().allMatch(Receipt::storable);
        Report report = new Report(refused);
        if (receipts.isEmpty()) {
            Outcomes.error(
                    report.outcome,
                    Problem.unprocessable(
                            "no_patient",
                            "Nothing here names a patient. Send a Bundle with a Patient and his results."));
        }
        if (refused || dryRun) {
            report.information(
                    "nothing_stored", refused ? "Nothing was stored." : "This was a dry run. Nothing was stored.");
        }
        receipts.forEach(report::add);
        report.addUnowned(delivery.unowned());
        report.addUnreadDeletions(delivery.unreadDeletions());
        HttpStatus status = receipts.stream()
                .map(Receipt::unidentified)
                .filter(Objects::nonNull)
                .map(Problem::status)
                .findFirst()
                .orElse(refused ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.OK);
        return new Answer(status, report.finish());
    }
}
