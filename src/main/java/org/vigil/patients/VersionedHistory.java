package org.vigil.patients;

import org.vigil.model.history.History;

/** A stored patient's history at one version. An id and a version never name two histories, even after an erasure. */
public record VersionedHistory(String patientId, long version, History history) {}
