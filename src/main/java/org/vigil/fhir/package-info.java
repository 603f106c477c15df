/**
 * FHIR R4 in and out. Each resource of a Bundle is read into an {@link Entry}. The entries ever received for a man are
 * his {@link Ledger}, and a {@link Merge} carries what they say together into his record.
 */
@NullMarked
package org.vigil.fhir;

import org.jspecify.annotations.NullMarked;
