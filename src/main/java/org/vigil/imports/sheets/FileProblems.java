package org.vigil.imports.sheets;

import org.springframework.http.HttpStatus;
import org.vigil.api.Problem;

/** The refusals of a file as a whole. */
final class FileProblems {

    private FileProblems() {}

    static Problem unreadable(String detail) {
        return new Problem(HttpStatus.BAD_REQUEST, "unreadable_file", detail);
    }

    static Problem damagedWorkbook() {
        return unreadable("The workbook is damaged, cut short, or saved as Strict Open XML or with its ISO dates."
                + " Save it again as an ordinary .xlsx or as CSV. "
                + "With curl, send it as --data-binary @FILE: -d alters it.");
    }

    static Problem unsupported(String kind) {
        return new Problem(
                HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                "unsupported_file",
                "The file is " + kind + ". Save it as CSV, or as .xlsx without a password.");
    }

    static Problem tooMuchText(long heapBytes) {
        return new Problem(
                HttpStatus.CONTENT_TOO_LARGE,
                "workbook_too_large",
                "The text and styles of this import's workbooks need more than the " + (heapBytes >> 20)
                        + " MB of memory that it may use. Save the tables as CSV, send one workbook at a time, or"
                        + " raise -Xmx.");
    }

    static Problem workbookTooLarge(String what, long bytes) {
        return new Problem(
                HttpStatus.CONTENT_TOO_LARGE,
                "workbook_too_large",
                what + " to more than " + (bytes >> 20) + " MB. Save its tables as CSV.");
    }
}
