/** The refit job, its stored draws, and the active fit. */
@NullMarked
package org.vigil.fits;

import org.jspecify.annotations.NullMarked;
