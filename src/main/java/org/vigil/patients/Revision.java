package org.vigil.patients;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One change to a patient's own fields or to one result, with the values before and after it. */
record Revision(
        long historyVersion,
        Instant recordedAt,
        Action action,
        @Nullable Long resultId,
        @Nullable Values<?> patient,
        @Nullable Values<?> psa,
        @Nullable Values<?> biopsy) {

    enum Action {
        RECORDED,
        CORRECTED,
        RETRACTED
    }

    record Values<T>(@Nullable T before, @Nullable T after) {}

    /** A revision that does not know its time yet. */
    record Step(
            long version,
            @Nullable Long resultId,
            @Nullable Object before,
            @Nullable Object after) {

        Revision at(Instant recordedAt) {
            Values<?> values = new Values<>(before, after);
            Object subject = after == null ? before : after;
            return new Revision(
                    version,
                    recordedAt,
                    before == null ? Action.RECORDED : after == null ? Action.RETRACTED : Action.CORRECTED,
                    resultId,
                    subject instanceof PatientFields ? values : null,
                    subject instanceof PsaInput ? values : null,
                    subject instanceof BiopsyInput ? values : null);
        }
    }

    static Stream<Step> ofFields(List<PatientRevision> inOrder) {
        return IntStream.range(0, inOrder.size())
                .mapToObj(i -> new Step(
                        inOrder.get(i).version(),
                        null,
                        i == 0 ? null : inOrder.get(i - 1).fields(),
                        inOrder.get(i).fields()));
    }

    /** A row removed and a row added under one id in one version are a correction. */
    static Stream<Step> ofResults(List<? extends ResultRow<?>> rows) {
        record Moment(long resultId, long version) {}
        Map<Moment, Object> added = new HashMap<>();
        Map<Moment, Object> removed = new HashMap<>();
        for (ResultRow<?> row : rows) {
            added.put(new Moment(row.id(), row.addedIn()), row.values());
            Optional.ofNullable(row.removedIn())
                    .ifPresent(version -> removed.put(new Moment(row.id(), version), row.values()));
        }
        return Stream.concat(added.keySet().stream(), removed.keySet().stream())
                .distinct()
                .map(moment -> new Step(moment.version(), moment.resultId(), removed.get(moment), added.get(moment)));
    }
}
