package org.vigil.access;

import jakarta.servlet.http.HttpServletRequest;

/** A bean that is told of every request with a wrong credential, and may throw a problem in place of its 401. */
public interface FailureLimit {

    void countFailure(HttpServletRequest request);
}
