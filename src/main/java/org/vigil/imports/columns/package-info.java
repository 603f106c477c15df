/** Finds a sheet's header, and which table and fields its columns hold. */
@NullMarked
package org.vigil.imports.columns;

import org.jspecify.annotations.NullMarked;
