package org.vigil.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The ways in which a text file is saved and sent. */
class TextFileTest {

    private static final String PSA = "patient_id,date,psa_ng_ml\n007,2020-03-04,4.5\n8,2020-12-25,<0.1\n";
    private static final String[] STORED = {"007,2020-03-04,4.5,", "8,2020-12-25,0.1,<"};

    private final Site site = new Site().withPatients();

    @ParameterizedTest
    @ValueSource(
            strings = {
                PSA,
                "MRN\tCollection Date\tPSA (ng/mL)\r\n007\t3/4/2020 8:15\t4.5 ng/mL\r\n8\t12/25/2020 9:00\t< 0.1",
                "MRN;Date;PSA\r007;04.03.2020;4,5\r8;25.12.2020;<0,1\r",
                "sep=|\nid|date|psa\n007|2020-03-04|4.5\n8|2020-12-25|<0.1",
                "PSA results; urology; all, by date\nExported,2021-01-05,by the registry\n\n PSA ,Ward,DATE,mrn\n4.5,\"A, \"\"east\"\"\nwing\",4 Mar 2020,007\n,,,\n \n<0.1,B,44190,8\n",
                "\"MRN\", \"Date\", \"PSA\",\n\"007\", \"2020-03-04\", \"4,5\",\n\"8\", \"2020-12-25\", \"<0,1\",\n",
                "mrn,date,psa\n007,2020-03-04,4.5,\n8,2020-12-25,<0.1,,\n",
                ",mrn,date,psa\n0,007,2020-03-04,4.5\n1,8,2020-12-25,<0.1\n",
                "MRN,Date,Test name,Operator,Result,Units,Status\n007,2020-03-04,\"PSA, total\",=,4.5,ng/mL,Final\n8,2020-12-25,PSA,<,0.1,ug/L,Corrected"
            })
    void readsTheSameHoweverItIsLaidOut(String file) {
        assertThat(Site.counts(site.store("psa", file))).containsExactly(2, 0, 0, 0);
        assertThat(site.rows("psa")).containsExactly(STORED);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void readsTheSameInEveryEncodingAndSaysWhich(String encoding, boolean marked) {
        String file = (marked ? "\uFEFF" : "") + "MRN\tDOB\tDx date\tVolume (cm³)\nŒë-1\t1950-01-01\t2015-01-01\t40\n";
        JsonNode sheet =
                site.store("patients", file.getBytes(Charset.forName(encoding))).at("/sheets/0");
        assertThat(sheet.get("encoding").asString()).isEqualTo(encoding);
        assertThat(sheet.get("delimiter").asString()).isEqualTo("\t");
        assertThat(site.rows("patients")).contains("Œë-1,1950-01-01,2015-01-01,,40,,,,");
    }

    @Test
    void anotherCodePageHasToBeNamed() {
        byte[] file = "mrn,dob,dx date\nУро-1,1950-01-01,2015-01-01".getBytes(Charset.forName("windows-1251"));
        assertThat(site.refused("patients", file))
                .singleElement()
                .asString()
                .startsWith("2|mrn|")
                .contains("encoding=");
        site.store("patients?encoding=windows-1251", file);
        assertThat(site.rows("patients")).anyMatch(row -> row.startsWith("Уро-1,"));
    }

    @Test
    void aStrayByteInANoteDoesNotSpoilTheIds() {
        byte[] file = "mrn,dob,dx date,note\nÅë,1950-01-01,2015-01-01,caf?".getBytes(UTF_8);
        file[file.length - 1] = (byte) 0xE9;
        site.store("patients", file);
        assertThat(site.rows("patients")).anyMatch(row -> row.startsWith("Åë,"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "application/vnd.ms-excel",
                "text/plain; charset=UTF-16",
                "csv"
            })
    void takesTheBytesWhateverTheirDeclaredType(String type) {
        site.client.post("/api/v1/imports/psa?dryRun=false", type, PSA).expect(200);
        assertThat(site.rows("psa")).containsExactly(STORED);
    }

    @Test
    void takesAFormAndHeedsItsFields() {
        String file = "name=\"upload\"; filename=\"a.csv\"";
        site.sendForm("psa", Map.of(file, PSA, "name=\"dryRun\"", "true")).expect(200);
        site.sendForm("psa", Map.of(file, PSA, "name=\"dryrun\"", "true")).expectProblem(400, "invalid_input");
        site.sendForm("psa", Map.of("name=\"dryRun\"", "false")).expectProblem(400, "invalid_input");
        assertThat(site.rows("psa")).isEmpty();
        site.sendForm("psa", Map.of(file, PSA)).expect(200);
        assertThat(site.rows("psa")).containsExactly(STORED);
    }

    @Test
    void reportsEachRowThatItPassesOver() {
        JsonNode report = site.store("psa", """
                mrn,date,psa
                ,yyyy-mm-dd,ng/mL
                ---,---,---
                007,2020-03-04,4.5
                mrn,date,psa
                8,2020-12-25,<0.1
                Total,,4.6
                (2 rows affected)
                Printed,2021-01-05
                """);
        assertThat(report.get("warnings").findValuesAsString("row")).containsExactly("2", "3", "5", "7", "8", "9");
        assertThat(site.rows("psa")).containsExactly(STORED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mrn,date,psa/007,2020-03-04,4,5|2|4 cells",
                "mrn,date,psa,/007,2020-03-04,4,5|2|4 cells",
                "mrn,date,psa,note/007,2020-03-04,4,5,|2|5 cells",
                "mrn,date,psa/007,2020-03-04|2|2 cells",
                "mrn,date,psa/007 2020-03-04 4.5|2|1 cells",
                "007,2020-03-04,4.5/mrn,date,psa|1|above the header",
                "mrn,date,psa/007,,4.5|2|required",
                "mrn,date,psa/NA,2020-03-04,4.5|2|id is missing",
                "mrn,date,psa/007,2020-03-04,#DIV!|2|not a number",
                "mrn,date,psa/007,2020-03-04,#VALUE!|2|spreadsheet's error"
            })
    void neverPassesOverOrShiftsARowOfData(String lines, String row, String cause) {
        assertThat(site.refused("psa", lines.replace('/', '\n')))
                .singleElement()
                .asString()
                .startsWith(row + "|")
                .contains(cause);
    }

    @Test
    void aRowOfOtherUnitsIsAnError() {
        assertThat(site.refused("psa", "mrn,date,psa\n,,nmol/L\n007,2020-03-04,4.5"))
                .singleElement()
                .asString()
                .startsWith("2|psa|")
                .contains("another unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\"", "last\""})
    void anOpenQuotationMarkDoesNotSwallowRows(String lastNote) {
        String file = "mrn,date,psa,note\n007,2020-03-04,4.5,\"\n8,2020-12-25,5," + lastNote + "\n";
        assertThat(site.send("psa", file).expectProblem(400, "unreadable_file").text())
                .contains("quotation mark in row 2");
    }

    @Test
    void warnsOfAHeaderWithoutRows() {
        assertThat(Site.findings(site.store("psa", "mrn,date,psa\n").get("warnings")))
                .singleElement()
                .asString()
                .contains("no rows");
    }

    @Test
    void namesTheKindOfAFileThatItCannotRead() {
        Map.of(
                        "\u00D0\u00CF\u0011\u00E0\u00A1\u00B1",
                        ".xls",
                        "%PDF-1.7",
                        "PDF",
                        "\u001F\u008B\b",
                        "gzip",
                        "\u0089PNG\r\n\u001A\n\0\0\0\rIHDR\1\2\3\4",
                        "not text",
                        "<html><table>",
                        "HTML",
                        "[{\"date\": 1}]",
                        "JSON")
                .forEach((bytes, kind) -> assertThat(site.send("psa", bytes.getBytes(ISO_8859_1))
                                .expectProblem(415, "unsupported_file")
                                .text())
                        .contains(kind));
        site.send("psa", "").expectProblem(400, "unreadable_file");
        site.send("psa", "007,2020-03-04,4.5\n8,2020-03-04,5").expectProblem(400, "no_header");
    }

    @Test
    void saysWhenCurlHasRemovedTheLineBreaks() {
        assertThat(site.send("psa", PSA.replace("\n", "")).expect(400).text()).contains("--data-binary");
        assertThat(site.send("psa", "mrn,date,psa,note007,2020-03-04,4.5,x")
                        .expect(400)
                        .text())
                .contains("--data-binary");
    }
}
