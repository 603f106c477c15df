/** What every route shares: problems, strict JSON, pages and the published contract. */
@NullMarked
package org.vigil.api;

import org.jspecify.annotations.NullMarked;
