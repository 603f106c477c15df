package org.vigil.fhir;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.IntegerType;
import org.hl7.fhir.r4.model.Quantity;
import org.hl7.fhir.r4.model.StringType;
import org.hl7.fhir.r4.model.Type;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Finding.Kind;

/** Reads the value of an Observation that is a number with a unit. */
final class Measurements {

    private static final Set<String> PSA_UNITS = Set.of("ng/ml", "ug/l", "µg/l", "μg/l", "mcg/l");
    private static final Set<String> VOLUME_UNITS = Set.of("ml", "cm3", "cm³", "cc");
    private static final Set<String> COUNT_UNITS = Set.of("", "1", "#", "{#}", "{count}", "{cores}", "cores");

    /** A comma before three digits could be a decimal mark or a thousands separator, so it does not match. */
    private static final Pattern TEXT =
            Pattern.compile("(<=|>=|[<>≤≥])? ?(\\d{1,9}(?:\\.\\d+|,\\d{1,2})?|\\.\\d+) ?([^\\d\\s.,]\\S*)?");

    /** The comparator and the unit are empty where none is given. */
    private record Amount(String comparator, double value, String unit, boolean written) {

        boolean in(Set<String> accepted) {
            return accepted.contains(unit);
        }

        boolean exact() {
            return comparator.isEmpty();
        }
    }

    private Measurements() {}

    static Reading psa(Type value) {
        Amount amount = amount(value);
        // A laboratory writes "<0.1" without a unit, and the codes of total PSA are all mass concentrations.
        boolean bareText = amount != null && amount.written() && amount.unit().isEmpty();
        if (amount == null || amount.value() < 0 || !(amount.in(PSA_UNITS) || bareText)) {
            return Reading.fault(Reason.UNREADABLE_PSA);
        }
        Kind kind = switch (amount.comparator()) {
            case "" -> Kind.PSA;
            case "<", "<=", "≤" -> Kind.PSA_BELOW;
            default -> Kind.PSA_ABOVE;
        };
        return Reading.of(kind, amount.value());
    }

    static Reading volume(Type value) {
        Amount amount = amount(value);
        return amount != null
                        && amount.exact()
                        && amount.in(VOLUME_UNITS)
                        && amount.value() >= 1
                        && amount.value() <= 1000
                ? Reading.of(Kind.VOLUME, amount.value())
                : Reading.fault(Reason.UNREADABLE_VALUE);
    }

    static Reading percent(Type value) {
        Amount amount = amount(value);
        return amount != null
                        && amount.exact()
                        && amount.in(Set.of("%"))
                        && amount.value() >= 0
                        && amount.value() <= 100
                ? Reading.of(Kind.CORE_PERCENT, amount.value())
                : Reading.fault(Reason.UNREADABLE_VALUE);
    }

    /** A share of the cores, given in percent, is not a count. */
    static Reading count(Kind kind, Type value) {
        Amount amount = amount(value);
        boolean whole = amount != null && amount.exact() && amount.value() >= 0 && amount.value() % 1 == 0;
        return amount != null && whole && amount.in(COUNT_UNITS)
                ? Reading.of(kind, amount.value())
                : Reading.fault(Reason.UNREADABLE_VALUE);
    }

    private static @Nullable Amount amount(Type value) {
        if (value instanceof Quantity quantity && quantity.getValue() != null) {
            String comparator = Objects.toString(quantity.getComparatorElement().getValueAsString(), "");
            // The code is what a machine should read; the text beside it may be in any language.
            String unit = quantity.getCode() == null ? quantity.getUnit() : quantity.getCode();
            return new Amount(comparator, quantity.getValue().doubleValue(), normal(unit), false);
        }
        if (value instanceof IntegerType integer && integer.getValue() != null) {
            return new Amount("", integer.getValue(), "", false);
        }
        Matcher text = TEXT.matcher(
                value instanceof StringType string && string.hasValue()
                        ? string.getValue().strip()
                        : "");
        if (!text.matches()) {
            return null;
        }
        double number = Double.parseDouble(text.group(2).replace(',', '.'));
        return new Amount(Objects.toString(text.group(1), ""), number, normal(text.group(3)), true);
    }

    private static String normal(@Nullable String unit) {
        return unit == null ? "" : unit.strip().toLowerCase(Locale.ROOT);
    }
}
