package org.vigil.patients;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.vigil.api.Problem;

/** One patient's current results of one kind while they are being edited. No two of them are ever equal. */
final class Results<T extends ResultInput<T>> {

    /** A result as a write left it. */
    record Written<T>(long id, T values, Outcome outcome) {}

    private final Map<Long, T> current = new LinkedHashMap<>();
    private final Set<Long> everStored = new HashSet<>();

    private final LongSupplier newId;

    Results(List<? extends ResultRow<T>> rows, LongSupplier newId) {
        rows.forEach(row -> everStored.add(row.id()));
        rows.stream().filter(row -> row.removedIn() == null).forEach(row -> current.put(row.id(), row.values()));

        this.newId = newId;
    }

    Map<Long, T> current() {
        return current;
    }

    Written<T> add(T values) {
        Optional<Long> repeated = idOf(values);
        long id = repeated.orElseGet(newId::getAsLong);
        current.put(id, values);
        return new Written<>(id, values, repeated.isPresent() ? Outcome.UNCHANGED : Outcome.CREATED);
    }

    Written<T> correct(long id, T values) {
        if (!current.containsKey(id)) {
            throw everStored.contains(id)
                    ? Problem.conflict("result_retracted", "This result was retracted. Add it again as a new result.")
                    : unknown();
        }
        if (idOf(values).filter(other -> other != id).isPresent()) {
            throw Problem.conflict(
                    "duplicate_result",
                    "Another of this patient's results has these values. Retract this one instead.");
        }
        return new Written<>(id, values, values.equals(current.put(id, values)) ? Outcome.UNCHANGED : Outcome.UPDATED);
    }

    Outcome retract(long id) {
        if (!everStored.contains(id) && !current.containsKey(id)) {
            throw unknown();
        }
        return current.remove(id) == null ? Outcome.UNCHANGED : Outcome.RETRACTED;
    }

    Outcome correct(T stored, T corrected) {
        long id = idOf(stored).orElseThrow(Results::unknown);
        if (!stored.equals(corrected) && idOf(corrected).isPresent()) {
            return retract(id);
        }
        return correct(id, corrected).outcome();
    }

    Outcome retract(T stored) {
        return idOf(stored).map(id -> retract(id.longValue())).orElse(Outcome.UNCHANGED);
    }

    private Optional<Long> idOf(T values) {
        return current.entrySet().stream()
                .filter(result -> result.getValue().equals(values))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static Problem unknown() {
        return Problem.notFound("result_not_found", "This patient has no such result. Check its id and its kind.");
    }
}
