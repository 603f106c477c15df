/** CDS Hooks 2.0: a card for the clinician who opens the record of a man on surveillance. */
@NullMarked
package org.vigil.cdshooks;

import org.jspecify.annotations.NullMarked;
