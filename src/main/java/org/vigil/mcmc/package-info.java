/** Sampling, diagnostics and importance weights. It knows nothing of medicine. */
@NullMarked
package org.vigil.mcmc;

import org.jspecify.annotations.NullMarked;
