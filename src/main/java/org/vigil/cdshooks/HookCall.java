package org.vigil.cdshooks;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vigil.api.Problem;
import org.vigil.fhir.EhrRecords;
import tools.jackson.databind.JsonNode;

/** Reads the body of a hook call. Unknown fields pass, since the standard lets a client add its own. */
final class HookCall {

    static final String HOOK = "patient-view";

    private HookCall() {}

    static EhrRecords.Request read(JsonNode body) {
        if (!HOOK.equals(text(body, "hook"))) {
            throw Problem.invalid("hook", "This service answers only " + HOOK + ".");
        }
        String patientId = required(body, "context.patientId");
        JsonNode supplied = body.path("prefetch");
        if (!supplied.isObject() && !supplied.isMissingNode() && !supplied.isNull()) {
            throw Problem.invalid("prefetch", "Give an object, with the keys that discovery lists.");
        }
        Map<String, String> prefetch = new HashMap<>();
        supplied.properties()
                .forEach(part -> prefetch.put(part.getKey(), part.getValue().toString()));
        return new EhrRecords.Request(
                patientId, text(body, "fhirServer"), text(body, "fhirAuthorization.access_token"), prefetch);
    }

    static String required(JsonNode parent, String field) {
        String text = text(parent, field);
        if (text == null) {
            throw Problem.invalid(field, "This value is required.");
        }
        return text;
    }

    static @Nullable String text(JsonNode parent, String field) {
        JsonNode value = parent.at("/" + field.replace('.', '/'));
        if (value.isMissingNode() || value.isNull()) {
            return null;
        }
        if (!value.isString() || value.asString().indexOf(0) >= 0) {
            throw Problem.invalid(field, "Give text, without NUL.");
        }
        return value.asString();
    }
}
