package org.vigil.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

/** The code table: the built-in rows, then a site's own, which win. */
final class Codes {

    /** The short names of code systems. The first URI of each is the one that searches use. */
    private static final Map<String, List<String>> SYSTEMS = Map.of(
            "loinc", List.of("http://loinc.org", "urn:oid:2.16.840.1.113883.6.1"),
            "snomed", List.of("http://snomed.info/sct", "urn:oid:2.16.840.1.113883.6.96"),
            "icd10",
                    List.of(
                            "http://hl7.org/fhir/sid/icd-10",
                            "http://hl7.org/fhir/sid/icd-10-cm",
                            "http://fhir.de/CodeSystem/bfarm/icd-10-gm",
                            "http://fhir.de/CodeSystem/dimdi/icd-10-gm",
                            "urn:oid:2.16.840.1.113883.6.90"),
            "cpt", List.of("http://www.ama-assn.org/go/cpt", "urn:oid:2.16.840.1.113883.6.12"),
            "ops", List.of("http://fhir.de/CodeSystem/bfarm/ops", "http://fhir.de/CodeSystem/dimdi/ops"),
            "rxnorm", List.of("http://www.nlm.nih.gov/research/umls/rxnorm", "urn:oid:2.16.840.1.113883.6.88"),
            "atc", List.of("http://www.whocc.no/atc", "http://fhir.de/CodeSystem/bfarm/atc"));

    private static final CSVFormat FORMAT = CSVFormat.DEFAULT
            .builder()
            .setCommentMarker('#')
            .setIgnoreSurroundingSpaces(true)
            .get();

    /** By "system|code", where a code may end in *. */
    private final Map<String, Meaning> meanings = new LinkedHashMap<>();

    Codes(@Nullable String siteFile) {
        load(new ClassPathResource("fhir/codes.csv"));
        if (siteFile != null) {
            load(new FileSystemResource(siteFile));
        }
    }

    /** The meanings of every coding, since the one that Vigil knows is often not the first. */
    Set<Meaning> of(CodeableConcept concept) {
        return of(List.of(concept));
    }

    Set<Meaning> of(List<CodeableConcept> concepts) {
        Set<Meaning> found = EnumSet.noneOf(Meaning.class);
        concepts.forEach(concept -> concept.getCoding().forEach(coding -> found.add(of(coding))));
        found.remove(Meaning.NOTHING);
        return found;
    }

    /** The value of a search's {@code code} parameter that finds every Observation Vigil reads. */
    String observationSearch() {
        List<String> tokens = new ArrayList<>();
        meanings.forEach((token, meaning) -> {
            if (Meaning.OBSERVED.contains(meaning) && !token.endsWith("*")) {
                tokens.add(token);
            }
        });
        return String.join(",", tokens);
    }

    private Meaning of(Coding coding) {
        if (coding.getSystem() == null || coding.getCode() == null) {
            return Meaning.NOTHING;
        }
        String system = canonical(coding.getSystem()) + "|";
        String code = coding.getCode().strip();
        Meaning meaning = meanings.get(system + code);
        for (int length = Math.min(code.length(), 32); meaning == null && length > 0; length--) {
            meaning = meanings.get(system + code.substring(0, length) + "*");
        }
        return meaning == null ? Meaning.NOTHING : meaning;
    }

    private static String canonical(String system) {
        for (var known : SYSTEMS.entrySet()) {
            if (known.getKey().equals(system) || known.getValue().contains(system)) {
                return known.getValue().get(0);
            }
        }
        return system;
    }

    private void load(Resource file) {
        try (var rows =
                FORMAT.parse(new StringReader(file.getContentAsString(UTF_8).replace("\uFEFF", "")))) {
            for (CSVRecord row : rows) {
                if (!row.get(0).equals("meaning")) {
                    put(meaning(row, file), row.get(1), row.get(2));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the code table " + file.getFilename(), e);
        }
    }

    private void put(Meaning meaning, String system, String codes) {
        for (String code : codes.split("\\s+", -1)) {
            meanings.put(canonical(system) + "|" + code, meaning);
        }
    }

    private static Meaning meaning(CSVRecord row, Resource file) {
        for (Meaning meaning : Meaning.values()) {
            if (row.size() == 3 && meaning.name().equals(row.get(0).toUpperCase(Locale.ROOT))) {
                return meaning;
            }
        }
        throw new IllegalArgumentException("The row %s of %s must be meaning,system,codes with a meaning from %s"
                .formatted(row.toList(), file.getFilename(), List.of(Meaning.values())));
    }
}
