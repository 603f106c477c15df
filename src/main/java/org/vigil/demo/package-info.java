/** The demo: a simulated clinic in a database that can never be taken for a real one. */
@NullMarked
package org.vigil.demo;

import org.jspecify.annotations.NullMarked;
