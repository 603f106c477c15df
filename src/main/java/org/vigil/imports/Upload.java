package org.vigil.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponentsBuilder;
import org.vigil.api.Problem;
import org.vigil.api.Spool;

/** A request's files, copied to disk until it is closed, and its options. */
final class Upload implements Closeable {

    private static final int LONGEST_OPTION = 1000;

    private final Spool spool;
    private final List<File> files = new ArrayList<>();
    private final MultiValueMap<String, String> options = new LinkedMultiValueMap<>();

    /** @param name empty for a request's whole body */
    record File(String name, Path path) {}

    Upload(Spool spool) {
        this.spool = spool;
    }

    /** Never asks the request for a parameter, which would consume a body that curl sent under its default type. */
    void receive(HttpServletRequest request) throws IOException, ServletException {
        UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams()
                .forEach((name, values) -> values.forEach(value -> options.add(name, decode(name, value))));
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            for (Part part : request.getParts()) {
                receive(part);
            }
        } else {
            save("", request.getInputStream());
        }
        if (files.isEmpty()) {
            throw Problem.invalid("file", "The form has no file. With curl, send it as -F file=@FILE.");
        }
    }

    List<File> files() {
        return files;
    }

    ImportOptions options() {
        return ImportOptions.of(options);
    }

    @Override
    public void close() throws IOException {
        for (File file : files) {
            Files.deleteIfExists(file.path());
        }
    }

    /** A form's field counts as an option, since ignoring {@code -F dryRun=true} would store the file. */
    private void receive(Part part) throws IOException {
        try (InputStream bytes = part.getInputStream()) {
            String fileName = part.getSubmittedFileName();
            if (fileName != null || part.getName().equals("file")) {
                save(requireNonNullElse(fileName, ""), bytes);
            } else if (ImportOptions.NAMES.contains(part.getName())) {
                options.add(part.getName(), new String(bytes.readNBytes(LONGEST_OPTION), UTF_8));
            } else {
                throw Problem.invalid(
                        "file",
                        "A field of the form is neither a file nor one of: " + String.join(", ", ImportOptions.NAMES)
                                + ".");
            }
        }
    }

    private void save(String name, InputStream bytes) throws IOException {
        Path path = spool.newFile();
        files.add(new File(name, path));
        // Files.copy would replace the file with one that anyone can read.
        try (OutputStream copy = Files.newOutputStream(path, WRITE)) {
            bytes.transferTo(copy);
        }
    }

    private static String decode(String name, @Nullable String value) {
        try {
            return URLDecoder.decode(requireNonNullElse(value, ""), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw Problem.invalid(name, "This is not percent-encoded. Write a % sign as %25.");
        }
    }
}
