package org.vigil.model.prediction;

/**
 * Something to know before relying on an answer.
 *
 * @param code stable, in snake case
 * @param message what was found, what it means, and what to do
 */
public record Warning(String code, String message) {}
