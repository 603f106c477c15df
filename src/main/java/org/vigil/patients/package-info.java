/** Patients and their results, with every correction kept, and their routes. */
@NullMarked
package org.vigil.patients;

import org.jspecify.annotations.NullMarked;
