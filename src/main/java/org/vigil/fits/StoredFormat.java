package org.vigil.fits;

/** The version of everything a fit stores. A change raises it, and keeps a reader for each earlier one. */
final class StoredFormat {

    static final byte VERSION = 1;

    private StoredFormat() {}

    static void require(int version, String what) {
        if (version != VERSION) {
            throw new IllegalStateException("The stored " + what + " has format version " + version
                    + ", which this Vigil cannot read. Run the version that wrote it, or a later one.");
        }
    }
}
