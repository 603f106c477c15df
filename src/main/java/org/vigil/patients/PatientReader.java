package org.vigil.patients;

import jakarta.persistence.EntityManager;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;
import org.vigil.api.Page;
import org.vigil.api.Paging;

/** Reads patients for the API, each answer from one snapshot. */
@Service
@Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
class PatientReader {

    private static final Comparator<Revision.Step> NEWEST_FIRST = Comparator.comparingLong(Revision.Step::version)
            .thenComparing(Revision.Step::resultId, Comparator.nullsFirst(Comparator.naturalOrder()))
            .reversed();

    private final PatientRepository patients;
    private final Counters counters;
    private final EntityManager entities;

    PatientReader(PatientRepository patients, Counters counters, EntityManager entities) {
        this.patients = patients;
        this.counters = counters;
        this.entities = entities;
    }

    Page<PatientView> search(String text, Paging paging) {
        var found = patients.search(text, paging.sortedBy(Sort.unsorted()));
        return Page.of(found.getContent(), paging, found.getTotalElements()).map(PatientView::withoutResults);
    }

    /** The patient at a version, or without one as he is now. */
    PatientView read(String id, @Nullable Long wanted) {
        Patient patient = patients.findById(id).orElseThrow(PatientIds::unknown);
        long version = wanted == null ? patient.historyVersion() : wanted;
        return new PatientView(
                id,
                version,
                version == patient.historyVersion() ? patient.fields() : earlierFields(patient, version),
                PatientView.resultsAt(version, patients.psaOf(id)),
                PatientView.resultsAt(version, patients.biopsiesOf(id)));
    }

    Optional<PatientRecord> record(String id) {
        return patients.findById(id).map(patient -> {
            List<PsaRow> psa = patients.psaOf(id);
            List<BiopsyRow> biopsies = patients.biopsiesOf(id);
            // An edit later in the caller's transaction must load these afresh, once it holds the lock.
            Stream.of(List.of(patient), psa, biopsies).flatMap(List::stream).forEach(entities::detach);
            return new PatientRecord(
                    patient.fields(),
                    valuesAt(patient.historyVersion(), psa),
                    valuesAt(patient.historyVersion(), biopsies));
        });
    }

    private static <T extends ResultInput<T>> List<T> valuesAt(long version, List<? extends ResultRow<T>> rows) {
        return PatientView.resultsAt(version, rows).stream()
                .map(PatientView.Result::values)
                .toList();
    }

    private PatientFields earlierFields(Patient patient, long version) {
        return patients.revisionsOf(patient.id()).stream()
                .filter(revision -> revision.version() <= version && version < patient.historyVersion())
                .max(Comparator.comparingLong(PatientRevision::version))
                .orElseThrow(Histories::unknownVersion)
                .fields();
    }

    Page<Revision> revisions(String id, Paging paging) {
        if (patients.findById(id).isEmpty()) {
            throw PatientIds.unknown();
        }
        List<Revision.Step> steps = Stream.of(
                        Revision.ofFields(patients.revisionsOf(id)),
                        Revision.ofResults(patients.psaOf(id)),
                        Revision.ofResults(patients.biopsiesOf(id)))
                .flatMap(Function.identity())
                .sorted(NEWEST_FIRST)
                .toList();
        Map<Long, Instant> times = new HashMap<>();
        return Page.cut(steps, paging)
                .map(step -> step.at(times.computeIfAbsent(step.version(), counters::recordedAt)));
    }
}
