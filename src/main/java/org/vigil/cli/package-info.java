/** The command line: serving, and the commands of an operator. */
@NullMarked
package org.vigil.cli;

import org.jspecify.annotations.NullMarked;
