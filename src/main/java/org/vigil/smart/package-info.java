/** SMART App Launch from an EHR, onto the page of the patient in context. */
@NullMarked
package org.vigil.smart;

import org.jspecify.annotations.NullMarked;
