/** The site's PostgreSQL, embedded or external, and its backups. */
@NullMarked
package org.vigil.database;

import org.jspecify.annotations.NullMarked;
