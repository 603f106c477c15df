package org.vigil.imports.values;

/** The order of the three numbers in a date such as 03/04/05. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
