/** Reads one cell as a date, a number, a grade or an id, or says why it cannot be read for certain. */
@NullMarked
package org.vigil.imports.values;

import org.jspecify.annotations.NullMarked;
