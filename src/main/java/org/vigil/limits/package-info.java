/** Limits on the size and the rate of requests. */
@NullMarked
package org.vigil.limits;

import org.jspecify.annotations.NullMarked;
