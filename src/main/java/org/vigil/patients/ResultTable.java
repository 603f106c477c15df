package org.vigil.patients;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** One patient's stored rows of one kind of result, and the edit that is to be saved over them. */
final class ResultTable<T extends ResultInput<T>> {

    private final String patientId;
    private final String kind;
    private final List<ResultRow<T>> rows;

    private final BiFunction<ResultRow.Key, T, ResultRow<T>> newRow;
    private final Results<T> edited;
    private final Map<Long, T> stored;

    private ResultTable(
            String patientId,
            String kind,
            List<? extends ResultRow<T>> rows,
            BiFunction<ResultRow.Key, T, ResultRow<T>> newRow,
            Counters counters) {
        this.patientId = patientId;
        this.kind = kind;
        this.rows = new ArrayList<>(rows);

        this.newRow = newRow;
        this.edited = new Results<>(rows, counters::nextResultId);
        this.stored = Map.copyOf(edited.current());
    }

    static ResultTable<PsaInput> psaOf(String id, PatientRepository patients, Counters counters) {
        return new ResultTable<>(id, "psa", patients.psaOf(id), PsaRow::new, counters);
    }

    static ResultTable<BiopsyInput> biopsiesOf(String id, PatientRepository patients, Counters counters) {
        return new ResultTable<>(id, "biopsy", patients.biopsiesOf(id), BiopsyRow::new, counters);
    }

    Results<T> edited() {
        return edited;
    }

    /** The audit trail's words for what the edit did, such as {@code psa_corrected}. */
    Stream<String> changes() {
        return Stream.concat(stored.keySet().stream(), edited.current().keySet().stream())
                .filter(id -> !Objects.equals(stored.get(id), edited.current().get(id)))
                .map(id -> kind
                        + (!stored.containsKey(id)
                                ? "_added"
                                : edited.current().containsKey(id) ? "_corrected" : "_retracted"));
    }

    void saveResults(long version, EntityManager entities) {
        rows.stream()
                .filter(row -> row.removedIn() == null
                        && !row.values().equals(edited.current().get(row.id())))
                .forEach(row -> row.removeIn(version));
        edited.current().forEach((id, values) -> {
            if (!values.equals(stored.get(id))) {
                ResultRow<T> row = newRow.apply(new ResultRow.Key(patientId, id, version), values);
                entities.persist(row);
                rows.add(row);
            }
        });
    }

    void detach(EntityManager entities) {
        rows.forEach(entities::detach);
    }
}
