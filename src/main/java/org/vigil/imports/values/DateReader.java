package org.vigil.imports.values;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vigil.imports.sheets.Cell;
import org.vigil.imports.sheets.DateSystem;

/** The dates of one file. {@link #survey} all of them first, so that any one can settle the order of the others. */
public final class DateReader {

    private static final Pattern SERIAL = Pattern.compile("(\\d{3,5})(?:[.,]\\d+)?");
    private static final Pattern YEAR_OR_MONTH =
            Pattern.compile("(?:19|20)\\d\\d(?:[-/.]\\d\\d?)?|(?:\\d\\d?|[a-z]+)[-/. ](?:19|20)\\d\\d");

    /** Registries write these for "unknown". */
    private static final Set<String> UNKNOWN_CODES = Set.of("888", "999", "8888", "9999", "88888", "99999");

    private static final int YOUNGEST_AGE = 18;
    private static final int EARLIEST_SHORT_YEAR = 1970;

    private final int thisYear;
    private final boolean orderGiven;
    private final Set<DateOrder> possible;
    private boolean orderNeeded;
    private boolean shortYearsSeen;

    /** What a date is of, which decides the century of a two-digit year. */
    public enum Occasion {
        BIRTH,
        CARE
    }

    public DateReader(LocalDate today, @Nullable DateOrder order) {
        thisYear = today.getYear();
        orderGiven = order != null;
        possible = order == null ? EnumSet.allOf(DateOrder.class) : EnumSet.of(order);
    }

    /** Whether the cell has the shape of a date, right or wrong. */
    public static boolean mayBeDate(Cell cell) {
        return cell.kind() == Cell.Kind.DATE
                || WrittenDate.of(cell.text()) != null
                || SERIAL.matcher(cell.text()).matches();
    }

    /**
     * Rules out the orders in which this cell is no date. A cell that would rule out all is left for {@link #read} to
     * refuse.
     *
     * @return whether it is text whose parts could stand in several orders
     */
    public boolean survey(Cell cell, Occasion occasion) {
        WrittenDate written = cell.kind() == Cell.Kind.TEXT ? WrittenDate.of(cell.text()) : null;
        if (written == null || !written.needsOrder()) {
            return false;
        }
        orderNeeded = true;
        if (possible.size() > 1) {
            Set<DateOrder> fitting = EnumSet.copyOf(possible);
            fitting.removeIf(order -> !isEvidenceFor(order, written, occasion));
            if (!fitting.isEmpty()) {
                possible.retainAll(fitting);
            }
        }
        return true;
    }

    /** @param system for a date that is written as Excel's count of days */
    public LocalDate read(Cell cell, Occasion occasion, DateSystem system) {
        WrittenDate written = WrittenDate.of(cell.text());
        if (written == null) {
            return readSerial(cell, system);
        }
        shortYearsSeen |= written.shortYear();
        LocalDate reading = null;
        boolean inOtherOrder = false;
        for (DateOrder order : written.orders()) {
            LocalDate date = written.in(order, century(occasion));
            if (date == null) {
                continue;
            }
            if (written.needsOrder() && !possible.contains(order)) {
                inOtherOrder = true;
            } else if (reading != null && !reading.equals(date)) {
                throw ambiguous();
            } else {
                reading = date;
            }
        }
        if (reading == null) {
            throw new Unreadable(inOtherOrder ? otherOrder() : "The calendar has no such date. Correct it.");
        }
        return reading;
    }

    /** The order in which dates were read, if any needed one and it is settled. */
    public Optional<DateOrder> order() {
        return orderNeeded && possible.size() == 1 ? possible.stream().findFirst() : Optional.empty();
    }

    /** The rule for two-digit years in words, if one was read. */
    public Optional<String> centuryRule() {
        int lastBirth = thisYear - YOUNGEST_AGE;
        return Optional.of("Two-digit years were read as " + (lastBirth - 99) + " to " + lastBirth
                        + " for a birth, and from " + EARLIEST_SHORT_YEAR + " on for other dates.")
                .filter(rule -> shortYearsSeen);
    }

    /** Whether a cell that {@link #read} takes is Excel's count of days. */
    public static boolean isSerial(Cell cell) {
        return WrittenDate.of(cell.text()) == null;
    }

    private boolean isEvidenceFor(DateOrder order, WrittenDate written, Occasion occasion) {
        LocalDate date = written.orders().contains(order) ? written.in(order, century(occasion)) : null;
        return date != null && date.getYear() <= thisYear;
    }

    private IntUnaryOperator century(Occasion occasion) {
        int earliest = occasion == Occasion.BIRTH ? thisYear - YOUNGEST_AGE - 99 : EARLIEST_SHORT_YEAR;
        return year -> earliest + Math.floorMod(year - earliest, 100);
    }

    private static LocalDate readSerial(Cell cell, DateSystem system) {
        String text = Words.plain(cell.text());
        if (YEAR_OR_MONTH.matcher(text).matches()) {
            throw new Unreadable("This gives a year or a month, but no day. Write the whole date, as 2024-03-31.");
        }
        Matcher serial = SERIAL.matcher(text);
        if (cell.kind() == Cell.Kind.PERCENT
                || !serial.matches()
                || text.startsWith("0")
                || UNKNOWN_CODES.contains(text)) {
            throw new Unreadable("This is not a date. Write it as 2024-03-31, 31/03/2024 or 31 Mar 2024.");
        }
        return system.date(Integer.parseInt(serial.group(1)));
    }

    private Unreadable ambiguous() {
        return new Unreadable(
                "This date can be read in more than one order, and no date in the file settles which. Set dateOrder to "
                        + possibleNames() + ".",
                "dateOrder");
    }

    private String otherOrder() {
        return "This is no date in the order " + possibleNames()
                + (orderGiven ? ", which dateOrder asks for." : ", which earlier dates of the file follow.")
                + " Write all dates in one order.";
    }

    private String possibleNames() {
        return String.join(
                " or ",
                possible.stream()
                        .map(order -> order.name().toLowerCase(Locale.ROOT))
                        .toList());
    }
}
