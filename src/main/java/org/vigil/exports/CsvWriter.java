package org.vigil.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.vigil.imports.StoredFields;

/** RFC 4180 in UTF-8. */
final class CsvWriter implements TableWriter {

    private final Writer out;

    CsvWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    }

    @Override
    public void begin(String name, List<String> header) throws IOException {
        CSVFormat.RFC4180.printRecord(out, header.toArray());
    }

    @Override
    public void row(List<@Nullable Object> values) throws IOException {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            CSVFormat.RFC4180.print(value == null ? null : StoredFields.text(value), out, i == 0);
        }
        CSVFormat.RFC4180.println(out);
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
