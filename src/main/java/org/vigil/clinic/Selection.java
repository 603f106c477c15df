package org.vigil.clinic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who is listed, and in what order. Its SQL holds no text of the client's: the search is the parameter {@code :search}. */
record Selection(
        String search,
        @Nullable Boolean overdue,
        @Nullable Boolean reclassified,
        @Nullable Boolean onSurveillance,
        Column sort,
        Order order) {

    /** Named as in the tables. */
    enum Column {
        ID,
        AGE,
        DIAGNOSIS_DATE,
        PROBABILITY,
        PROBABILITY_FROM_TESTS_ALONE,
        CHANGE,
        LAST_PSA_DATE,
        LAST_PSA_VALUE,
        LAST_BIOPSY_DATE,
        LAST_BIOPSY_GRADE,
        OVERDUE,
        RECLASSIFIED,
        ON_SURVEILLANCE,
        WARNINGS
    }

    enum Order {
        ASC,
        DESC
    }

    String condition() {
        // The ids' own collation, C, folds the case of ASCII letters only.
        List<String> conditions = new ArrayList<>(
                List.of("(:search = '' or strpos(lower(p.id collate \"default\"), lower(:search)) > 0)"));
        require(conditions, "overdue", overdue);
        require(conditions, "reclassified", reclassified);
        require(conditions, "on_surveillance", onSurveillance);
        return String.join(" and ", conditions);
    }

    String ordering() {
        return sort.name().toLowerCase(Locale.ROOT) + " " + order + " nulls last, p.id";
    }

    boolean restsOnSummaries() {
        return (sort != Column.ID && sort != Column.DIAGNOSIS_DATE)
                || Stream.of(overdue, reclassified, onSurveillance).anyMatch(Objects::nonNull);
    }

    private static void require(List<String> conditions, String column, @Nullable Boolean value) {
        if (value != null) {
            conditions.add("s." + column + " = " + value);
        }
    }
}
