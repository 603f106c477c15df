package org.vigil.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook's XML directly, since libraries do not write error cells, 1904 dates or unsaved formulas. */
final class Xlsx {

    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder links = new StringBuilder();
    private String stringsType = "";
    private boolean from1904;

    static String number(double value) {
        return "<c><v>" + value + "</v></c>";
    }

    static String date(double serial) {
        return "<c s='1'><v>" + serial + "</v></c>";
    }

    static String padded(int value) {
        return "<c s='2'><v>" + value + "</v></c>";
    }

    static String percent(double value) {
        return "<c s='3'><v>" + value + "</v></c>";
    }

    static String month(int serial) {
        return "<c s='4'><v>" + serial + "</v></c>";
    }

    /** A row's cells are separated by commas. One that is not XML is text. */
    Xlsx sheet(String name, String... rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows) {
            xml.append("<row>");
            for (String cell : row.split(",", -1)) {
                xml.append(cell.startsWith("<c") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            xml.append("</row>");
        }
        int id = parts.size() + 1;
        String state = name.startsWith("Hidden") ? "hidden" : "visible";
        sheets.append("<sheet name='%s' state='%s' r:id='s%d'/>".formatted(name, state, id));
        links.append("<Relationship Id='s%1$d' Target='worksheets/sheet%1$d.xml'/>".formatted(id));
        return part("xl/worksheets/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
    }

    Xlsx part(String name, String content) {
        parts.put(name, content);
        return this;
    }

    Xlsx sharedStrings(String name, String items) {
        stringsType = "<Override PartName='/" + name + "' ContentType="
                + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sharedStrings+xml'/>";
        return part(name, "<sst>" + items + "</sst>");
    }

    Xlsx from1904() {
        from1904 = true;
        return this;
    }

    byte[] bytes() {
        part("[Content_Types].xml", """
                <Types><Override PartName='/xl/styles.xml'
                ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/>%s</Types>""".formatted(stringsType));
        part("xl/styles.xml", """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs><xf numFmtId='0'/>
                <xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='9'/><xf numFmtId='17'/></cellXfs></styleSheet>""");
        part(
                "xl/workbook.xml",
                "<workbook xmlns:r='%s'><workbookPr date1904='%s'/><sheets>%s</sheets></workbook>"
                        .formatted(RELATIONSHIPS, from1904, sheets));
        part("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        return zip(parts);
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
