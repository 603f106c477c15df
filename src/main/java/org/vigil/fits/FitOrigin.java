package org.vigil.fits;

/** What brought a fit about. */
enum FitOrigin {
    /** The published estimates, which serve until the site has a fit of its own. */
    STARTER,
    REQUEST,
    SCHEDULE
}
