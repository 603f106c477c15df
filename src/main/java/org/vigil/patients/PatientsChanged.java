package org.vigil.patients;

import java.util.Collection;

/** An application event: these patients were created, changed or erased. It is published inside their transaction. */
public record PatientsChanged(Collection<String> patientIds) {}
