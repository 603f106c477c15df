package org.vigil.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.PerformanceOptionsEnum;
import ca.uhn.fhir.parser.DataFormatException;
import ca.uhn.fhir.parser.IParser;
import ca.uhn.fhir.parser.LenientErrorHandler;
import java.util.List;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Resource;
import org.hl7.fhir.r4.model.ResourceFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.vigil.api.Problem;

/** Parses and writes FHIR R4. */
final class Fhir {

    static final String JSON = "application/fhir+json";
    static final String XML = "application/fhir+xml";

    /** Vigil's own code systems and extensions are named by URN, since no site's address is theirs. */
    static final String VIGIL = "urn:vigil:";

    private static final FhirContext R4 = context();

    private Fhir() {}

    /** Takes JSON or XML by its first character, as senders label their bodies carelessly. */
    static Resource parse(byte[] body) {
        String text = new String(body, UTF_8).replace("\uFEFF", "").strip();
        boolean xml = text.startsWith("<");
        Syntax.check(text, xml);
        IParser parser = xml ? R4.newXmlParser() : R4.newJsonParser();
        Faults faults = new Faults();
        try {
            return (Resource) parser.setParserErrorHandler(faults).parseResource(text);
        } catch (RuntimeException e) {
            // HAPI's own messages quote the values.
            throw invalid(
                    faults.element == null
                            ? "The body is not a FHIR R4 resource. Send a Bundle, and give each resource its resourceType."
                            : "An element named %s has a value or a form that FHIR R4 does not allow."
                                    .formatted(faults.element));
        }
    }

    static String json(Resource resource) {
        return R4.newJsonParser().encodeResourceToString(resource);
    }

    static String xml(Resource resource) {
        return R4.newXmlParser().encodeResourceToString(resource);
    }

    /** HAPI scans its model on first use, which takes seconds. */
    static void warmUp() {
        Bundle bundle = new Bundle();
        List.of(
                        "Patient",
                        "Condition",
                        "Observation",
                        "Procedure",
                        "MedicationRequest",
                        "RiskAssessment",
                        "OperationOutcome")
                .forEach(type -> bundle.addEntry()
                        .setResource(ResourceFactory.createResource(type).setId("1")));
        parse(json(bundle).getBytes(UTF_8));
    }

    static Problem invalid(String detail) {
        return new Problem(HttpStatus.BAD_REQUEST, "invalid_fhir", detail);
    }

    private static FhirContext context() {
        FhirContext context = FhirContext.forR4();
        context.setPerformanceOptions(PerformanceOptionsEnum.DEFERRED_MODEL_SCANNING);
        context.getParserOptions().setOverrideResourceIdWithBundleEntryFullUrl(false);
        return context;
    }

    /** Passes over unknown elements, as FHIR readers should, but not over anything that would be misread. */
    private static final class Faults extends LenientErrorHandler {

        @Nullable
        String element;

        Faults() {
            super(false);
        }

        @Override
        public void invalidValue(@Nullable IParseLocation location, @Nullable String value, String error) {
            if (value != null && !value.isBlank()) {
                fail(location == null ? null : location.getParentElementName());
            }
        }

        @Override
        public void unexpectedRepeatingElement(@Nullable IParseLocation location, String name) {
            fail(name);
        }

        private void fail(@Nullable String name) {
            element = name != null && name.matches("\\w{1,40}") ? name : null;
            throw new DataFormatException();
        }
    }
}
