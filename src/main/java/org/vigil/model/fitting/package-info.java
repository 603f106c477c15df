/** From a cohort and a specification to checked posterior draws. */
@NullMarked
package org.vigil.model.fitting;

import org.jspecify.annotations.NullMarked;
