package org.vigil.model.simulation;

import org.vigil.model.history.History;
import org.vigil.model.history.State;

/** A simulated man, with the true state that generated his history. */
public record SimulatedPatient(String id, History history, State state) {}
