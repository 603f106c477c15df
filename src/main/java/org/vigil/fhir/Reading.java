package org.vigil.fhir;

import java.util.List;
import java.util.stream.Stream;

/** What a resource states, and why any part of it could not be read. */
record Reading(List<Finding> findings, List<Reason> faults) {

    static final Reading NOTHING = new Reading(List.of(), List.of());

    /** Of a resource without its code, or a Patient without word of life or death. It contradicts nothing. */
    static final Reading STUB = fault(Reason.NOT_NEEDED);

    static Reading of(Finding.Kind event) {
        return of(event, 0);
    }

    static Reading of(Finding.Kind kind, double value) {
        return new Reading(List.of(new Finding(kind, value)), List.of());
    }

    static Reading fault(Reason reason) {
        return new Reading(List.of(), List.of(reason));
    }

    Reading and(Reading other) {
        return new Reading(
                Stream.concat(findings.stream(), other.findings.stream()).toList(),
                Stream.concat(faults.stream(), other.faults.stream()).distinct().toList());
    }
}
