package org.vigil.imports.values;

/** The sign before a number's fraction. The other one separates thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
