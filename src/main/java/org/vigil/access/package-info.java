/** Who is calling, what each role may do, and the audit trail of what they did. */
@NullMarked
package org.vigil.access;

import org.jspecify.annotations.NullMarked;
