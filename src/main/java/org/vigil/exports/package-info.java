/** The stored tables out, as CSV or a workbook that imports back unchanged. */
@NullMarked
package org.vigil.exports;

import org.jspecify.annotations.NullMarked;
