/** Registry exports in: a file's columns and rows become patients and results, all of them or none. */
@NullMarked
package org.vigil.imports;

import org.jspecify.annotations.NullMarked;
