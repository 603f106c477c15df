/** Internal: What a site shows: its pages, its patients' names, its contact, and each man at a glance. */
@NullMarked
package org.vigil.site;

import org.jspecify.annotations.NullMarked;
