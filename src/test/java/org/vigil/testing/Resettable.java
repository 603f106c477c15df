package org.vigil.testing;

/** Implemented by a {@code @Component} among the tests, to take part in {@link TestService#reset()}. */
public interface Resettable {

    /** Runs before the patients are removed: the place to stop background work. */
    default void beforeReset() {}

    /** Runs after the patients, and every table that references them, have been emptied. */
    void reset();
}
