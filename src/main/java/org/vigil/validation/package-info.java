/** Serves each fit's validation, and queues fits that are to be compared. */
@NullMarked
package org.vigil.validation;

import org.jspecify.annotations.NullMarked;
