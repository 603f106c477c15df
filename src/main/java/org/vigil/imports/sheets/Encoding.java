package org.vigil.imports.sheets;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The character encoding of a text file.
 *
 * @param guessed whether nothing shows it to be right: any bytes can be read as Windows-1252
 */
public record Encoding(Charset charset, boolean guessed) {

    /** What decoding puts in place of bytes that the encoding does not have. */
    public static final char UNDECODABLE = '\uFFFD';

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** A byte-order mark wins over what the sender says, and that over what the bytes suggest. */
    static Encoding of(Path file, byte[] head, @Nullable Charset declared) throws IOException {
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(charset, false);
            }
        }
        if (declared != null) {
            return new Encoding(declared, false);
        }
        if (everyOtherByteIsZero(head, 1) != everyOtherByteIsZero(head, 0)) {
            return new Encoding(everyOtherByteIsZero(head, 1) ? UTF_16LE : UTF_16BE, false);
        }
        Encoding utf8 = new Encoding(UTF_8, false);
        return utf8.decodesMostOf(file) ? utf8 : new Encoding(Charset.forName("windows-1252"), true);
    }

    /** The file's text, after any byte-order mark. */
    BufferedReader open(Path file) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset));
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK.charAt(0)) {
            text.reset();
        }
        return text;
    }

    /** Latin text in UTF-16 has a zero in one byte of nearly every pair. */
    private static boolean everyOtherByteIsZero(byte[] head, int offset) {
        int pairs = head.length / 2;
        return 2
                        * IntStream.range(0, pairs)
                                .filter(i -> head[2 * i + offset] == 0)
                                .count()
                > pairs;
    }

    /** One stray byte in a comment must not turn every accent of a UTF-8 file into two other letters. */
    private boolean decodesMostOf(Path file) throws IOException {
        long balance = 0;
        char[] buffer = new char[1 << 16];
        try (Reader text = open(file)) {
            for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    if (buffer[i] >= 0x80) {
                        balance += buffer[i] == UNDECODABLE ? -1 : 1;
                    }
                }
            }
        }
        return balance >= 0;
    }
}
