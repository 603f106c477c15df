package org.vigil.imports.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.vigil.api.Problem;

/** Opens files as sheets, telling their kind by their bytes and never by their name or declared type. */
public final class Sheets implements Closeable {

    private static final Map<String, String> SIGNATURES = Map.of(
            "\u00D0\u00CF\u0011\u00E0", "an old Excel file (.xls) or a workbook with a password",
            "%PDF", "a PDF",
            "\u001F\u008B", "compressed with gzip");

    private final long maxUnpackedBytes;
    private final HeldText heldText;
    private final @Nullable Charset declaredEncoding;
    private final ToIntFunction<Row> headerScore;
    private final List<ReadableWorkbook> workbooks = new ArrayList<>();

    /**
     * @param maxHeapBytes for what all the workbooks opened keep in memory
     * @param headerScore how much a row looks like a header, by which a text's delimiter is chosen
     */
    public Sheets(
            long maxUnpackedBytes,
            long maxHeapBytes,
            @Nullable Charset declaredEncoding,
            ToIntFunction<Row> headerScore) {
        this.maxUnpackedBytes = maxUnpackedBytes;
        this.heldText = new HeldText(maxHeapBytes);
        this.declaredEncoding = declaredEncoding;
        this.headerScore = headerScore;
    }

    /** The sheets of a workbook, or the one of a text file, which takes the given name. */
    public List<Sheet> open(String name, Path file) throws IOException {
        byte[] head;
        try (InputStream bytes = Files.newInputStream(file)) {
            head = bytes.readNBytes(4096);
        }
        String signature = new String(head, ISO_8859_1);
        if (signature.startsWith("PK\3\4")) {
            return openWorkbook(file);
        }
        SIGNATURES.forEach((start, kind) -> {
            if (signature.startsWith(start)) {
                throw FileProblems.unsupported(kind);
            }
        });
        Encoding encoding = Encoding.of(file, head, declaredEncoding);
        requireTableText(new String(head, encoding.charset()));
        return List.of(DelimitedText.of(name, file, encoding, headerScore));
    }

    @Override
    public void close() throws IOException {
        for (ReadableWorkbook workbook : workbooks) {
            workbook.close();
        }
    }

    private static void requireTableText(String head) {
        String text = Cell.of(head).text();
        if (head.chars()
                        .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c))
                        .count()
                > 2 + head.length() / 50) {
            throw FileProblems.unsupported("not text");
        }
        if (head.isEmpty()) {
            throw FileProblems.unreadable("The file is empty. With curl, send it as --data-binary @FILE.");
        }
        if (head.lines().count() == 1 && DelimitedText.DATE_LIKE.matcher(head).find()) {
            throw FileProblems.unreadable("The file is one line, with no header above its data. With curl, send it as"
                    + " --data-binary @FILE: -d removes the line breaks.");
        }
        if (text.matches("(?is)<(\\?xml|!doctype|html|table).*")) {
            throw FileProblems.unsupported("HTML or XML, as some systems' .xls exports are");
        }
        if (text.matches("(?s)(\\{\\s*\"|\\[\\s*\\{).*")) {
            throw FileProblems.unsupported("JSON");
        }
    }

    private List<Sheet> openWorkbook(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            if (zip.stream().noneMatch(part -> part.getName().matches("(?i)xl/workbook.*\\.xml"))) {
                throw FileProblems.unsupported("an archive but no .xlsx workbook (.ods, .xlsb, .numbers or .zip)");
            }
            UnpackedSize.check(zip, maxUnpackedBytes);
            heldText.add(zip);
            boolean styled = zip.stream().anyMatch(part -> part.getName().matches("(?i).*styles.*\\.xml"));
            ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true));
            workbooks.add(workbook);
            DateSystem dates = workbook.isDate1904() ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
            return workbook.getSheets()
                    .<Sheet>map(sheet -> new WorkbookSheet(sheet, dates))
                    .toList();
        } catch (Problem e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw FileProblems.damagedWorkbook();
        }
    }
}
