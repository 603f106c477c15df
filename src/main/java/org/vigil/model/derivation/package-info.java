/** Chooses a specification from a cohort, as the paper does: scales and knots from the data, forms by AIC. */
@NullMarked
package org.vigil.model.derivation;

import org.jspecify.annotations.NullMarked;
