package org.vigil.fhir;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.vigil.api.Problem;
import org.vigil.fhir.Delivery.Folder;
import org.vigil.patients.Chart;
import org.vigil.patients.Histories;
import org.vigil.patients.PatientRecord;
import org.vigil.patients.PatientWriter;
import org.vigil.patients.ResultInput;

/** Takes one patient's folder in: first as a trial, which stores nothing, then for good. */
@Service
class Intake {

    /**
     * @param live whether the folder was just read from the EHR
     * @param patient the id that the sender gives him
     * @param dismiss the resources that a person has decided to leave out
     */
    record Options(boolean live, @Nullable String patient, List<String> dismiss) {
        static final Options LIVE = new Options(true, null, List.of());
    }

    /**
     * @param patientId absent if he could not be identified
     * @param known whether he was stored before
     * @param unidentified why he could not be
     */
    record Receipt(
            Folder folder,
            @Nullable String patientId,
            boolean known,
            Merge merge,
            Account account,
            @Nullable Problem unidentified) {

        boolean storable() {
            return unidentified == null && merge.faults().isEmpty();
        }
    }

    private final Identities identities;
    private final Ledgers ledgers;
    private final Histories histories;
    private final PatientWriter writer;
    private final Clock clock;

    Intake(Identities identities, Ledgers ledgers, Histories histories, PatientWriter writer, Clock clock) {
        this.identities = identities;
        this.ledgers = ledgers;
        this.histories = histories;
        this.writer = writer;
        this.clock = clock;
    }

    Receipt trial(Folder folder, Options options) {
        try {
            String id = identities
                    .identify(folder.person(), options.patient())
                    .orElseThrow(
                            () -> Problem.unprocessable(
                                    "unidentified_patient",
                                    "He matches no stored patient, and has no single record number to be stored under"
                                            + " (in vigil.ehr.mrn-system, if that is set). Send one, or give his id with ?patient=."));
            return merge(folder, options, id, histories.record(id), null);
        } catch (Problem unidentified) {
            return merge(folder, options, null, Optional.empty(), unidentified);
        }
    }

    /** Merges again under the patient's lock, since his record may have changed since the trial. */
    @Transactional(propagation = Propagation.MANDATORY)
    Receipt store(Receipt trial, Options options) {
        String id = Objects.requireNonNull(trial.patientId());
        Receipt receipt = writer.changeAndGet(id, chart -> {
                    Receipt locked = merge(trial.folder(), options, id, chart.record(), null);
                    if (!locked.storable()) {
                        throw Problem.conflict(
                                "patient_changed", "His record changed meanwhile. Send the Bundle again.");
                    }
                    chart.setFields(locked.merge().fields());
                    apply(locked.merge().psa(), chart);
                    apply(locked.merge().biopsies(), chart);
                    return locked;
                })
                .result();
        identities.remember(id, trial.folder().person());
        ledgers.save(id, receipt.merge().ledger());
        return receipt;
    }

    /** What his ledger leaves in doubt about his record as it is now. */
    List<Reason> doubts(String patientId) {
        Ledger ledger = ledgers.of(patientId);
        Account account = new Account();
        if (!ledger.entries().isEmpty()) {
            histories.record(patientId).ifPresent(record -> {
                Merge merge = Merge.of(record, null, ledger, List.of(), LocalDate.now(clock), account);
                if (!merge.psa().edits.isEmpty() || !merge.biopsies().edits.isEmpty()) {
                    account.note(List.of(), Reason.WAITING, false);
                }
                if (merge.endsBefore(record.fields())) {
                    account.note(List.of(), Reason.UNRECORDED_END, false);
                }
            });
        }
        return account.doubts();
    }

    private Receipt merge(
            Folder folder,
            Options options,
            @Nullable String id,
            Optional<PatientRecord> record,
            @Nullable Problem unidentified) {
        Account account = new Account();
        Ledger known = id == null ? Ledger.EMPTY : ledgers.of(id);
        Ledger ledger = known.absorb(folder.entries(), options.live(), account).dismiss(options.dismiss());
        List<Entry> unseen = folder.entries().stream()
                .filter(entry -> entry.status() == Entry.Status.WITHDRAWN && entry.matters() && !known.knows(entry))
                .toList();
        Span born = folder.person().born();
        Merge merge = Merge.of(
                record.orElse(Merge.NEW),
                born != null && born.oneDay() ? born.first() : null,
                ledger,
                unseen,
                LocalDate.now(clock),
                account);
        return new Receipt(folder, id, record.isPresent(), merge, account, unidentified);
    }

    private static <R extends ResultInput<R>> void apply(ResultMerge<R> results, Chart chart) {
        for (ResultMerge.Edit<R> edit : results.edits) {
            R from = edit.from();
            R to = edit.to();
            if (from != null && to != null) {
                chart.correct(from, to);
            } else if (from != null) {
                chart.retract(from);
            } else if (to != null) {
                chart.add(to);
            }
        }
    }
}
