package org.vigil.patients;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.Problem;

/**
 * One patient, locked for editing by {@link PatientWriter#change}. A write that breaks a rule throws a problem. A new
 * patient's fields are set before his results.
 */
public final class Chart {

    private final long version;
    private final Results<PsaInput> psa;
    private final Results<BiopsyInput> biopsies;
    private final LocalDate today;

    private @Nullable PatientFields fields;

    Chart(Patient patient, Results<PsaInput> psa, Results<BiopsyInput> biopsies, LocalDate today) {
        this.version = patient.historyVersion();
        this.fields = patient.isReservation() ? null : patient.fields();
        this.psa = psa;
        this.biopsies = biopsies;
        this.today = today;
    }

    /** His history version before this edit; nothing if he is new. */
    OptionalLong storedVersion() {
        return version == 0 ? OptionalLong.empty() : OptionalLong.of(version);
    }

    /** His fields as edited so far; nothing if he is new and has none yet. */
    public Optional<PatientFields> fields() {
        return Optional.ofNullable(fields);
    }

    /** His fields and results as edited so far; nothing if he is new and has no fields yet. */
    public Optional<PatientRecord> record() {
        return fields().map(known -> new PatientRecord(
                known,
                List.copyOf(psa.current().values()),
                List.copyOf(biopsies.current().values())));
    }

    public Outcome setFields(PatientFields changed) {
        Checks.demandNone(changed.problems(today));
        Outcome outcome =
                fields == null ? Outcome.CREATED : fields.equals(changed) ? Outcome.UNCHANGED : Outcome.UPDATED;
        fields = changed;
        return outcome;
    }

    /** Adds a result, unless he has an equal one. */
    public Outcome add(ResultInput<?> result) {
        return result instanceof PsaInput value
                ? psa.add(checked(value)).outcome()
                : biopsies.add(checked((BiopsyInput) result)).outcome();
    }

    /** Corrects the result that has the stored values. If another already has the new ones, it is retracted instead. */
    public Outcome correct(ResultInput<?> stored, ResultInput<?> corrected) {
        return stored instanceof PsaInput value
                ? psa.correct(value.normalized(), checked((PsaInput) corrected))
                : biopsies.correct(((BiopsyInput) stored).normalized(), checked((BiopsyInput) corrected));
    }

    /** Retracts the result that has these values, if there is one. */
    public Outcome retract(ResultInput<?> stored) {
        return stored instanceof PsaInput value
                ? psa.retract(value.normalized())
                : biopsies.retract(((BiopsyInput) stored).normalized());
    }

    Results<PsaInput> psa() {
        return psa;
    }

    Results<BiopsyInput> biopsies() {
        return biopsies;
    }

    <T extends ResultInput<T>> T checked(T result) {
        Checks.demandNone(result.problems(knownFields().birthDate(), today));
        return result.normalized();
    }

    PatientFields knownFields() {
        return fields().orElseThrow(PatientIds::unknown);
    }

    /** The rules on the whole, which hold at the end of an edit, whatever the order of its steps. */
    void checkWhole() {
        PatientLimits.checkResults(psa.current().size() + biopsies.current().size());
        LocalDate birthDate = knownFields().birthDate();
        if (Stream.<ResultInput<?>>concat(psa.current().values().stream(), biopsies.current().values().stream())
                .anyMatch(result -> Checks.before(result.date(), birthDate))) {
            throw Problem.invalid(
                    "birthDate",
                    "The patient has a result dated before this. Check the date, or first correct or retract that result.");
        }
    }
}
