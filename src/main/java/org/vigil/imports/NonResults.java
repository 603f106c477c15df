package org.vigil.imports;

import java.util.List;
import java.util.regex.Pattern;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;

/** Rows of a laboratory's export that hold no result: without a value, cancelled, or of another test or specimen. */
final class NonResults {

    private static final Pattern CANCELLED =
            Pattern.compile("x|w|d|.*(cancel|error|delet|void|retract|reject|invalid|withdrawn).*");

    /** By name, or by its LOINC code. */
    private static final Pattern PSA = Pattern.compile(".*(psa|prostat(e|ic)specific).*|28571|357418|831123");

    private static final Pattern NOT_TOTAL = Pattern.compile(
            "free|fpsa|ftpsa|cpsa|ratio|percent|densit|psad$|complex|bound|veloc|doubl|propsa|p2psa|index");

    private static final Pattern OPERATION =
            Pattern.compile("r?rp|ra[lr]p|holep|.*(ectomy|turp|resection|enucleation|surgery).*");

    private static final List<Field> GRADES =
            List.of(Field.GRADE_GROUP, Field.GLEASON, Field.GLEASON_PRIMARY, Field.GLEASON_SECONDARY);

    private NonResults() {}

    /** Whether the line is one, which is then skipped if the sender allows it, and is otherwise an error. */
    static boolean setAside(Line line, boolean skip) {
        Table table = line.source().table();
        if (!line.isMissing(Field.STATUS)
                && CANCELLED.matcher(line.key(Field.STATUS)).matches()) {
            setAside(line, skip, Field.STATUS, "Its status says that the result does not stand.", "Remove the row");
        } else if (!line.isMissing(Field.TEST) && !isTotalPsa(line.key(Field.TEST))) {
            setAside(line, skip, Field.TEST, "Its test is not known as total PSA.", "Call the test PSA if it is");
        } else if (!line.isMissing(Field.PROCEDURE)
                && OPERATION.matcher(line.key(Field.PROCEDURE)).matches()) {
            setAside(
                    line,
                    skip,
                    Field.PROCEDURE,
                    "It is of an operation, not a biopsy.",
                    "Give a prostatectomy in the patients table");
        } else if (table == Table.PSA && line.isMissing(Field.PSA_NG_ML)) {
            setAside(line, skip, Field.PSA_NG_ML, "It has no PSA value.", "Give the value");
        } else if (table == Table.BIOPSIES && GRADES.stream().allMatch(line::isMissing)) {
            setAside(line, skip, Field.GRADE_GROUP, "It has no grade.", "Write \"benign\" if no cancer was found");
        } else {
            return false;
        }
        return true;
    }

    private static void setAside(Line line, boolean skip, Field field, String cause, String remedy) {
        if (skip) {
            line.skip(field, cause);
        } else {
            line.fail(
                    field,
                    cause + " " + remedy + ", or set skipNonResults=true to leave such rows out.",
                    "skipNonResults");
        }
    }

    private static boolean isTotalPsa(String test) {
        return PSA.matcher(test).matches() && !NOT_TOTAL.matcher(test).find();
    }
}
