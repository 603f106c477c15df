package org.vigil.fhir;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.OperationOutcome.IssueSeverity;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Resource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.vigil.api.Problem;
import org.vigil.fhir.EhrClient.Failure;

/** Gets a patient's whole record from an EHR, or fails: a history with a part missing is never scored. */
@Component
public class EhrRecords {

    private static final String PATIENT = "patient";
    private static final String PATIENT_ID = "{{context.patientId}}";

    /**
     * Whose record to get, and what the EHR has already supplied.
     *
     * @param patientId the id of his Patient resource
     * @param prefetch JSON by the keys of {@link #queries()}, where the JSON {@code null} means that there is no data
     */
    public record Request(
            String patientId,
            @Nullable String server,
            @Nullable String accessToken,
            Map<String, String> prefetch) {

        public Request {
            server = server == null ? null : server.replaceAll("/+$", "");
        }

        @Override
        public String toString() {
            return "a request to " + server;
        }
    }

    private final Map<String, String> queries = new LinkedHashMap<>();
    private final Executor threads = new SimpleAsyncTaskExecutor("ehr-search-");
    private final Codes codes;
    private final EhrClient client;
    private final EhrServers servers;
    private final EhrSettings settings;

    EhrRecords(Codes codes, EhrClient client, EhrServers servers, EhrSettings settings) {
        this.codes = codes;
        this.client = client;
        this.servers = servers;
        this.settings = settings;
        String his = "?patient=" + PATIENT_ID;
        queries.put(PATIENT, "Patient/" + PATIENT_ID);
        queries.put("conditions", "Condition" + his);
        queries.put(
                "observations",
                "Observation" + his + "&code=" + codes.observationSearch() + "&_include=Observation:specimen");
        queries.put("procedures", "Procedure" + his);
        queries.put("medications", "MedicationRequest" + his + "&_include=MedicationRequest:medication");
        for (String type : settings.alsoSearch()) {
            String include = type.startsWith("Medication") ? "medication" : "specimen";
            queries.put(type, type + his + "&_include=" + type + ":" + include);
        }
    }

    /** The reads and searches that make up a record, as CDS Hooks prefetch templates. */
    public Map<String, String> queries() {
        return new LinkedHashMap<>(queries);
    }

    /** His folder, which is never mixed with what the EHR may have sent of anyone else. */
    Delivery.Folder get(Request request) {
        if (!request.patientId().matches("(?!\\.+$)[\\w.-]{1,128}")) {
            throw Problem.invalid("context.patientId", "Give the id of the Patient resource, without its type.");
        }
        String allowed = request.server() == null
                ? null
                : servers.allowing(request.server()).orElse(null);
        String authorization = request.accessToken() == null ? null : "Bearer " + request.accessToken();
        EhrClient.Visit visit = allowed == null ? null : client.visit(allowed, authorization);
        List<CompletableFuture<List<Resource>>> parts = queries.keySet().stream()
                .map(key -> CompletableFuture.supplyAsync(() -> part(key, request, visit), threads))
                .toList();
        Bundle whole = new Bundle();
        try {
            parts.forEach(part -> part.join().forEach(page -> whole.addEntry().setResource(page)));
        } catch (CompletionException e) {
            throw e.getCause() instanceof Problem problem ? problem : e;
        }
        Delivery delivery = Delivery.read(whole, request.server(), codes);
        List<Delivery.Folder> folders = delivery.folders();
        boolean strays =
                delivery.unowned().stream().anyMatch(item -> item.entry().matters());
        if (strays
                || folders.size() != 1
                || !request.patientId().equals(folders.get(0).person().id())) {
            throw incomplete("record", "it holds resources that are not of the patient in context");
        }
        return folders.get(0);
    }

    private List<Resource> part(String key, Request request, EhrClient.@Nullable Visit visit) {
        try {
            String supplied = request.prefetch().get(key);
            if ("null".equals(supplied) && !key.equals(PATIENT)) {
                return List.of();
            }
            Resource first = supplied == null || supplied.equals("null") ? null : Fhir.parse(supplied.getBytes(UTF_8));
            if (first == null || failed(first)) {
                String query = Objects.requireNonNull(queries.get(key)).replace(PATIENT_ID, request.patientId());
                first = fetch(visit, request.server() + "/" + query);
            }
            if (key.equals(PATIENT)) {
                return List.of(expect(Patient.class, first));
            }
            return pages(expect(Bundle.class, first), request, visit);
        } catch (Failure failure) {
            throw incomplete(key, String.valueOf(failure.getMessage()));
        } catch (Problem invalid) {
            throw incomplete(key, "it sent invalid FHIR (" + invalid.detail() + ")");
        }
    }

    private List<Resource> pages(Bundle first, Request request, EhrClient.@Nullable Visit visit) {
        List<Resource> pages = new ArrayList<>(List.of(first));
        long matches = matches(first);
        for (Bundle page = first; page.getLink(Bundle.LINK_NEXT) != null; ) {
            if (pages.size() == settings.maxPages()) {
                throw new Failure("it has more pages than vigil.ehr.max-pages");
            }
            String next = String.valueOf(page.getLink(Bundle.LINK_NEXT).getUrl());
            boolean relative = !next.matches("[A-Za-z][\\w+.-]*:.*|/.*");
            page = expect(Bundle.class, fetch(visit, relative ? request.server() + "/" + next : next));
            pages.add(page);
            matches += matches(page);
        }
        if (matches < first.getTotal()) {
            throw new Failure("it sent fewer resources than its total, and no next link");
        }
        return pages;
    }

    private static Resource fetch(EhrClient.@Nullable Visit visit, String url) {
        if (visit == null) {
            throw new Failure(
                    "the prefetch is missing, failed or paged, and fhirServer is absent or not in vigil.ehr.servers");
        }
        return Fhir.parse(visit.get(url, Fhir.JSON));
    }

    private static <T extends Resource> T expect(Class<T> type, Resource resource) {
        if (failed(resource) || !type.isInstance(resource)) {
            throw new Failure("it did not send a whole " + type.getSimpleName());
        }
        return type.cast(resource);
    }

    /** A search can succeed in part, and say so in an OperationOutcome among its results. */
    private static boolean failed(Resource resource) {
        return resource instanceof OperationOutcome
                || (resource instanceof Bundle bundle
                        && bundle.getEntry().stream()
                                .anyMatch(entry -> entry.getResource() instanceof OperationOutcome outcome
                                        && outcome.getIssue().stream().anyMatch(EhrRecords::losesResults)));
    }

    private static boolean losesResults(OperationOutcome.OperationOutcomeIssueComponent issue) {
        return issue.getSeverity() == IssueSeverity.ERROR
                || issue.getSeverity() == IssueSeverity.FATAL
                || Set.of("incomplete", "too-costly", "timeout")
                        .contains(String.valueOf(issue.getCodeElement().getValueAsString()));
    }

    private static long matches(Bundle page) {
        return page.getEntry().stream()
                .filter(entry -> entry.hasResource() && !(entry.getResource() instanceof OperationOutcome))
                .filter(entry -> entry.getSearch().getMode() != Bundle.SearchEntryMode.INCLUDE)
                .count();
    }

    private static Problem incomplete(String part, String cause) {
        return new Problem(
                HttpStatus.PRECONDITION_FAILED,
                "incomplete_history",
                "Vigil could not get the %s from the EHR: %s. It does not score an incomplete history."
                        .formatted(part, cause));
    }
}
