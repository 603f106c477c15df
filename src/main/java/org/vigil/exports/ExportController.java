package org.vigil.exports;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.vigil.access.AuditTrail;
import org.vigil.imports.columns.Table;

@RestController
@RequestMapping("/api/v1/exports")
class ExportController {

    private final Exporter exporter;
    private final AuditTrail audit;

    ExportController(Exporter exporter, AuditTrail audit) {
        this.exporter = exporter;
        this.audit = audit;
    }

    @GetMapping("/patients")
    void patients(HttpServletResponse response) throws IOException {
        csv(Table.PATIENTS, response);
    }

    @GetMapping("/psa")
    void psa(HttpServletResponse response) throws IOException {
        csv(Table.PSA, response);
    }

    @GetMapping("/biopsies")
    void biopsies(HttpServletResponse response) throws IOException {
        csv(Table.BIOPSIES, response);
    }

    @GetMapping("/workbook")
    void workbook(HttpServletResponse response) throws IOException {
        audit("export_workbook");
        attach(response, "vigil.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
        exporter.write(List.of(Table.values()), new WorkbookWriter(response.getOutputStream()));
    }

    private void csv(Table table, HttpServletResponse response) throws IOException {
        audit("export_" + table.label());
        attach(response, table.label() + ".csv", "text/csv;charset=UTF-8");
        exporter.write(List.of(table), new CsvWriter(response.getOutputStream()));
    }

    private void audit(String export) {
        audit.administered(export);
        audit.readAll(export);
    }

    private static void attach(HttpServletResponse response, String name, String type) {
        response.setContentType(type);
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment().filename(name).build().toString());
    }
}
