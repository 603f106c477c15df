package org.vigil.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.vigil.fhir.Fixtures.bundle;
import static org.vigil.fhir.Fixtures.cancer;
import static org.vigil.fhir.Fixtures.patient;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.vigil.patients.PatientFields;
import org.vigil.patients.PatientRecord;

/** What Bundles say of a new patient, worked out without a service. */
record Read(Merge merge, Account account) {

    private static final Codes CODES = new Codes(null);

    /** These resources, beside the patient and his diagnosis. */
    static Read of(Json... resources) {
        return whole(bundle(Stream.concat(Stream.of(patient(), cancer()), Stream.of(resources))
                .toList()));
    }

    static Read whole(Json bundle) {
        return whole(bundle, CODES);
    }

    static Read whole(Json bundle, Codes codes) {
        List<Delivery.Folder> folders = Delivery.read(
                        Fhir.parse(bundle.toString().getBytes(UTF_8)), null, codes)
                .folders();
        Account account = new Account();
        Ledger ledger = Ledger.EMPTY.absorb(folders.get(0).entries(), false, account);
        LocalDate born = folders.get(0).person().born().first();
        return new Read(Merge.of(Merge.NEW, born, ledger, List.of(), LocalDate.of(2025, 6, 30), account), account);
    }

    /** After a further Bundle of these resources. It has a stub of the patient unless one of them is his. */
    Read then(Json... resources) {
        return next(false, List.of(), resources);
    }

    Read thenLive(Json... resources) {
        return next(true, List.of(), resources);
    }

    Read dismissing(String name) {
        return next(false, List.of(name));
    }

    private Read next(boolean live, List<String> dismiss, Json... resources) {
        boolean described =
                Stream.of(resources).anyMatch(json -> json.text("resourceType").equals("Patient"));
        Json bundle = bundle(Stream.concat(described ? Stream.empty() : Stream.of(patient()), Stream.of(resources))
                .toList());
        List<Entry> entries = Delivery.read(Fhir.parse(bundle.toString().getBytes(UTF_8)), null, CODES)
                .folders()
                .get(0)
                .entries();
        Account later = new Account();
        Ledger ledger = merge.ledger().absorb(entries, live, later).dismiss(dismiss);
        PatientRecord stored = new PatientRecord(fields(), merge.psa().merged, merge.biopsies().merged);
        return new Read(Merge.of(stored, null, ledger, List.of(), LocalDate.of(2025, 6, 30), later), later);
    }

    PatientFields fields() {
        return merge.fields();
    }

    List<String> psa() {
        return merge.psa().merged.stream().map(Wording::of).toList();
    }

    List<String> biopsies() {
        return merge.biopsies().merged.stream().map(Wording::of).toList();
    }

    /** The reasons that still stand against a resource. */
    List<Reason> reasons(String id) {
        return account.notes.stream()
                .filter(note -> !note.moot()
                        && note.sources().stream()
                                .anyMatch(source -> source.id().equals(id)))
                .map(Account.Note::reason)
                .toList();
    }
}
