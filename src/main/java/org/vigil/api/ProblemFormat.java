package org.vigil.api;

/** A bean that words the problems of some routes as their own standard demands, such as FHIR's OperationOutcome. */
public interface ProblemFormat {

    /** Whether this format serves a path, given without the context path. */
    boolean appliesTo(String path);

    String contentType();

    String render(Problem problem);
}
