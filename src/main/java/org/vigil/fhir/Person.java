package org.vigil.fhir;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.jspecify.annotations.Nullable;
import org.vigil.fhir.Located.Address;

/**
 * All that a Bundle says about who a patient is.
 *
 * @param id his Patient resource's id
 * @param assigned whether a server assigned that id
 */
record Person(
        @Nullable String server,
        @Nullable String id,
        boolean assigned,
        List<Tag> identifiers,
        @Nullable Span born) {

    /** The types of identifier that number a record: medical record, internal, external, regional. */
    private static final Set<String> RECORD_TYPES = Set.of("MR", "MRN", "PI", "PT", "RRI");

    /**
     * An identifier.
     *
     * @param type its code in HL7 table 0203, or empty
     */
    record Tag(String system, String value, String type) {

        /** An insurance number can be shared, and a social security number is better not kept. */
        boolean namesOneRecord() {
            return !system.isEmpty()
                    && (RECORD_TYPES.contains(type)
                            || (type.isEmpty() && !system.startsWith("http://hl7.org/fhir/sid/")));
        }
    }

    static Person of(Patient patient, Located at) {
        List<Tag> identifiers = Resources.identifiers(patient).stream()
                .filter(identifier -> identifier.getUse() != Identifier.IdentifierUse.TEMP)
                .map(identifier -> new Tag(
                        Objects.toString(identifier.getSystem(), ""),
                        identifier.getValue().strip(),
                        type(identifier)))
                .distinct()
                .toList();
        String id = at.container() == null ? at.id() : null;
        return new Person(at.server(), id, at.hasAssignedId(), identifiers, Span.of(patient.getBirthDateElement()));
    }

    /** A patient whose resource is not in the Bundle, if the reference says enough to look him up. */
    static @Nullable Person behind(Reference subject, Located from) {
        Address address = Address.parse(subject.getReference());
        String identifier = Resources.identifierIn(subject);
        int bar = identifier == null ? -1 : identifier.indexOf('|');
        List<Tag> tags = identifier == null || bar < 1 || identifier.indexOf(0) >= 0
                ? List.of()
                : List.of(new Tag(identifier.substring(0, bar), identifier.substring(bar + 1), ""));
        if (address == null) {
            return tags.isEmpty() ? null : new Person(from.server(), null, false, tags, null);
        }
        String server = address.server() == null ? from.server() : address.server();
        return address.type().equals("Patient") ? new Person(server, address.id(), true, tags, null) : null;
    }

    private static String type(Identifier identifier) {
        List<String> codes = identifier.getType().getCoding().stream()
                .map(coding -> Objects.toString(coding.getCode(), ""))
                .toList();
        return codes.stream().filter(RECORD_TYPES::contains).findFirst().orElse(codes.isEmpty() ? "" : codes.get(0));
    }
}
