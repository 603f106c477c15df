/** The entry point and the Spring application. */
@NullMarked
package org.vigil;

import org.jspecify.annotations.NullMarked;
