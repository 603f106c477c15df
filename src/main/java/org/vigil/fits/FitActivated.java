package org.vigil.fits;

/** Published in the transaction that makes a fit the active one. Other instances do not hear it. */
public record FitActivated(long fitId) {}
