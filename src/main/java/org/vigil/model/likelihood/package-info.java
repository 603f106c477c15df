/** The likelihood, with the state and the PSA line integrated out: of a cohort under one draw, and of one man under all draws. */
@NullMarked
package org.vigil.model.likelihood;

import org.jspecify.annotations.NullMarked;
