/** Turns a file's bytes, as delimited text or as a workbook, into rows of cells. Knows nothing of medicine. */
@NullMarked
package org.vigil.imports.sheets;

import org.jspecify.annotations.NullMarked;
