package org.vigil.patients;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.vigil.access.AuditTrail;
import org.vigil.api.Problem;

/** Changes patients one at a time, in the caller's transaction if there is one. It keeps the invariant of V1__patients.sql. */
@Service
@Transactional
public class PatientWriter {

    /** What an edit gave back, and the patient's history version after it. */
    public record Changed<R>(R result, long historyVersion) {}

    private final PatientRepository patients;
    private final Counters counters;
    private final EntityManager entities;
    private final AuditTrail audit;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    PatientWriter(
            PatientRepository patients,
            Counters counters,
            EntityManager entities,
            AuditTrail audit,
            ApplicationEventPublisher events,
            Clock clock) {
        this.patients = patients;
        this.counters = counters;
        this.entities = entities;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /**
     * Locks a patient, edits him, and stores and audits the difference as one new version, if there is any. Setting the
     * fields of an unknown patient creates him; any other edit of one is a 404 problem.
     *
     * @return his history version afterwards
     */
    public long change(String id, Consumer<Chart> edit) {
        return changeAndGet(id, chart -> {
                    edit.accept(chart);
                    return chart;
                })
                .historyVersion();
    }

    /** As {@link #change}, for an edit that has something to give back. */
    public <R> Changed<R> changeAndGet(String id, Function<Chart, R> edit) {
        Patient patient = lock(id);
        ResultTable<PsaInput> psa = ResultTable.psaOf(id, patients, counters);
        ResultTable<BiopsyInput> biopsies = ResultTable.biopsiesOf(id, patients, counters);
        Chart chart = new Chart(patient, psa.edited(), biopsies.edited(), LocalDate.now(clock));
        R result = edit.apply(chart);
        chart.checkWhole();
        save(patient, chart.knownFields(), List.of(psa, biopsies));
        return new Changed<>(result, patient.historyVersion());
    }

    /** Deletes a patient, and with him every row that refers to him. */
    void erase(String id) {
        if (patients.erase(id) == 0) {
            throw PatientIds.unknown();
        }
        audit.administered("patient_erased");
        events.publishEvent(new PatientsChanged(List.of(id)));
    }

    private Patient lock(String id) {
        PatientIds.problem(id).ifPresent(message -> {
            throw Problem.invalid("id", message);
        });
        Optional<Patient> patient = patients.findLockedById(id);
        while (patient.isEmpty()) { // More than once only if he is created and erased meanwhile.
            patients.reserve(id);
            patient = patients.findLockedById(id);
        }
        return patient.get();
    }

    private void save(Patient patient, PatientFields fields, List<ResultTable<?>> tables) {
        Set<String> changes =
                tables.stream().flatMap(ResultTable::changes).collect(Collectors.toCollection(TreeSet::new));
        boolean revised = patient.isReservation() || !patient.fields().equals(fields);
        if (revised) {
            changes.add(patient.isReservation() ? "patient_created" : "patient_updated");
        }
        List<Object> touched = new ArrayList<>(List.of(patient));
        if (!changes.isEmpty()) {
            long version = counters.nextVersion();
            patient.advanceTo(version, fields);
            tables.forEach(table -> table.saveResults(version, entities));
            if (revised) {
                PatientRevision revision = new PatientRevision(patient.id(), version, fields);
                entities.persist(revision);
                touched.add(revision);
            }
        }

        // Plain SQL later in the transaction must see the rows, and a long transaction must not pile them up in memory.
        entities.flush();
        touched.forEach(entities::detach);
        tables.forEach(table -> table.detach(entities));
        changes.forEach(what -> audit.changed(patient.id(), what));
        if (changes.isEmpty()) {
            // That nothing changed tells the caller what is stored.
            audit.read(List.of(patient.id()), "repeated_write");
        } else {
            events.publishEvent(new PatientsChanged(List.of(patient.id())));
        }
    }
}
