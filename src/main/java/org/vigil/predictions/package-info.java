/** Real-time answers from the active fit. */
@NullMarked
package org.vigil.predictions;

import org.jspecify.annotations.NullMarked;
