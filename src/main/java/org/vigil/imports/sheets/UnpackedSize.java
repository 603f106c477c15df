package org.vigil.imports.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Unpacks a workbook once, keeping nothing, so that a small file cannot fill the heap or hold a thread for hours. */
final class UnpackedSize {

    /** Shared strings and styles are held in memory whole. */
    static final long MAX_HELD_BYTES = 32L << 20;

    /** Of a worksheet, one row at a time is. */
    static final long MAX_ROW_BYTES = 1L << 20;

    private static final int ROW_TAG = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int PREFIXED_ROW_TAG = ':' << 24 | 'r' << 16 | 'o' << 8 | 'w';
    private static final int END_OF_ROWS = '/' << 24 | 's' << 16 | 'h' << 8 | 'e';

    private final long limit;
    private long total;

    private UnpackedSize(long limit) {
        this.limit = limit;
    }

    static void check(ZipFile workbook, long limit) throws IOException {
        UnpackedSize declared = new UnpackedSize(limit);
        workbook.stream().forEach(part -> declared.add(Math.max(0, part.getSize())));
        // The sizes that an archive declares give a quick refusal, but need not be true.
        UnpackedSize actual = new UnpackedSize(limit);
        for (ZipEntry part : Collections.list(workbook.entries())) {
            String name = part.getName().toLowerCase(Locale.ROOT);
            try (InputStream bytes = workbook.getInputStream(part)) {
                if (name.matches(".*worksheets/[^/]*")) {
                    actual.readWorksheet(bytes);
                } else {
                    actual.read(bytes, name.matches(".*(calcchain|pivotcache|media/|embeddings/).*"));
                }
            }
        }
    }

    private void read(InputStream bytes, boolean neverParsed) throws IOException {
        long start = total;
        byte[] buffer = new byte[1 << 13];
        for (int length = bytes.read(buffer); length >= 0; length = bytes.read(buffer)) {
            add(length);
            if (!neverParsed && total - start > MAX_HELD_BYTES) {
                throw FileProblems.workbookTooLarge("The workbook's text or styles unpack", MAX_HELD_BYTES);
            }
        }
    }

    private void readWorksheet(InputStream bytes) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int lastFour = 0;
        long rowBytes = 0;
        boolean pastRows = false;
        for (int length = bytes.read(buffer); length >= 0; length = bytes.read(buffer)) {
            add(length);
            for (int i = 0; i < length; i++) {
                lastFour = lastFour << 8 | (buffer[i] & 0xFF);
                rowBytes++;
                if (lastFour == ROW_TAG || lastFour == PREFIXED_ROW_TAG) {
                    rowBytes = 0;
                    pastRows = false;
                } else if (lastFour == END_OF_ROWS) {
                    pastRows = true;
                }
            }
            if (!pastRows && rowBytes > MAX_ROW_BYTES) {
                throw FileProblems.workbookTooLarge("One row of the workbook unpacks", MAX_ROW_BYTES);
            }
        }
    }

    private void add(long bytes) {
        total += bytes;
        if (total > limit || total < 0) {
            throw FileProblems.workbookTooLarge("The workbook unpacks", limit);
        }
    }
}
