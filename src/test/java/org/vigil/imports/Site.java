package org.vigil.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;
import tools.jackson.databind.JsonNode;

/** An empty site, as someone with files to send sees it. */
public final class Site {

    public final TestService service = TestService.shared().reset();
    public final Client client = service.client();

    /** Stores the patients 007 and 8, born in 1950 and diagnosed in 2015. */
    public Site withPatients() {
        store("patients", "patient_id,birth_date,diagnosis_date\n007,1950-01-01,2015-01-01\n8,1950-01-01,2015-01-01");
        return this;
    }

    /** @param route such as {@code psa?dryRun=true} */
    public Response send(String route, Object file) {
        return client.post("/api/v1/imports/" + route, "text/csv", file);
    }

    public JsonNode store(String route, Object file) {
        return send(route, file).expect(200).json();
    }

    /** @param parts by the rest of their Content-Disposition, such as {@code name="dryRun"} */
    Response sendForm(String route, Map<String, String> parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        parts.forEach((disposition, content) -> body.writeBytes(
                ("--edge\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content + "\r\n")
                        .getBytes(UTF_8)));
        body.writeBytes("--edge--\r\n".getBytes(UTF_8));
        return client.post("/api/v1/imports/" + route, "multipart/form-data; boundary=edge", body.toByteArray());
    }

    /** The errors of a refusal, each as "row|column|message". */
    List<String> refused(String route, Object file) {
        return findings(
                send(route, file).expectProblem(400, "invalid_input").json().path("errors"));
    }

    /** A table's stored rows, as exported and without the header. */
    public List<String> rows(String table) {
        return client.get("/api/v1/exports/" + table)
                .expect(200)
                .text()
                .lines()
                .skip(1)
                .toList();
    }

    public JsonNode patient(String id) {
        return client.get("/api/v1/patients/" + id).expect(200).json();
    }

    /** Created, updated, unchanged and skipped. */
    public static List<Integer> counts(JsonNode report) {
        return List.of("created", "updated", "unchanged", "skipped").stream()
                .map(name -> report.get(name).asInt())
                .toList();
    }

    static List<String> findings(JsonNode list) {
        return list.valueStream()
                .map(one -> String.join(
                        "|",
                        one.path("row").asString(""),
                        one.path("column").asString(""),
                        one.get("message").asString()))
                .toList();
    }
}
