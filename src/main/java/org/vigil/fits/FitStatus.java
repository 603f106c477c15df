package org.vigil.fits;

/** Where a fit stands. */
public enum FitStatus {
    QUEUED,
    RUNNING,
    /** It passed its diagnostics, and may be served. */
    SUCCEEDED,
    /** It has draws, but failed its diagnostics. It is never served. */
    REJECTED,
    /** It ended without draws. */
    FAILED
}
