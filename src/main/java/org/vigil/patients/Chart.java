package org.vigil.patients;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vigil.api.Problem;
import org.vigil.model.history.History;
import tools.jackson.databind.json.JsonMapper;

/**
 * One patient, locked for editing by {@link PatientWriter#change}. A write that breaks a rule throws a problem. A new
 * patient's fields are set before his results.
 */
public final class Chart {

    private static final int LONGEST_SOURCE = 500;

    private final long version;
    private final Results<PsaInput> psa;
    private final Results<BiopsyInput> biopsies;
    private final LocalDate today;
    private final JsonMapper json;
    private @Nullable PatientFields fields;

    Chart(Patient patient, Results<PsaInput> psa, Results<BiopsyInput> biopsies, LocalDate today, JsonMapper json) {
        this.version = patient.historyVersion();
        this.fields = patient.isReservation() ? null : patient.fields();
        this.psa = psa;
        this.biopsies = biopsies;
        this.today = today;
        this.json = json;
    }

    /** His history version before this edit; nothing if he is new. */
    OptionalLong storedVersion() {
        return version == 0 ? OptionalLong.empty() : OptionalLong.of(version);
    }

    /** His fields as edited so far; nothing if he is new and has none yet. */
    public Optional<PatientFields> fields() {
        return Optional.ofNullable(fields);
    }

    /** His history as edited so far. */
    public History history() {
        return knownFields()
                .toHistory(
                        psa.current().values().stream().map(PsaInput::toPsa).toList(),
                        biopsies.current().values().stream()
                                .map(BiopsyInput::toBiopsy)
                                .toList());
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

    /**
     * Adds or corrects the result that another system's record stands for. A record that equals a stored result joins it.
     * One that is sent again as it was changes nothing, even if its result has since been corrected or retracted here.
     *
     * @param source a key for the record, of at most 500 characters
     */
    public Outcome upsert(String source, ResultInput<?> result) {
        if (source.length() > LONGEST_SOURCE || source.indexOf(0) >= 0) {
            throw Problem.invalid("source", "Identify the record in at most 500 characters, without NUL.");
        }
        return result instanceof PsaInput value
                ? upsert(source, checked(value), psa, biopsies)
                : upsert(source, checked((BiopsyInput) result), biopsies, psa);
    }

    private <T extends ResultInput<T>> Outcome upsert(String source, T values, Results<T> kind, Results<?> otherKind) {
        boolean changedKind = otherKind.retractSource(source) == Outcome.RETRACTED;
        Outcome outcome = kind.upsert(source, values, json.writeValueAsString(values));
        return changedKind ? Outcome.UPDATED : outcome;
    }

    /** Retracts the result that a record stands for, unless another record stands for it too. */
    public Outcome retractSource(String source) {
        return psa.retractSource(source) == Outcome.RETRACTED ? Outcome.RETRACTED : biopsies.retractSource(source);
    }

    /** The keys of the records that have been upserted and not retracted. */
    public Set<String> sources() {
        return Stream.concat(psa.links().keySet().stream(), biopsies.links().keySet().stream())
                .collect(Collectors.toUnmodifiableSet());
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
