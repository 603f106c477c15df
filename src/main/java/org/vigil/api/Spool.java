package org.vigil.api;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Temporary files for uploads. They hold patients' data, so a start removes any that a killed process left. */
@Component
public class Spool {

    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final String PREFIX = "vigil-import-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-.*");

    private final Path folder;

    Spool() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public Spool(Path folder) {
        this.folder = folder;
    }

    /** An empty file that only this account can read, named after this process. */
    public Path newFile() throws IOException {
        return Files.createTempFile(folder, ownPrefix(), null);
    }

    /** The same for a folder, which lasts as long as the process. */
    public Path newFolder() throws IOException {
        Path made = Files.createTempDirectory(folder, ownPrefix());
        made.toFile().deleteOnExit();
        return made;
    }

    private static String ownPrefix() {
        return PREFIX + ProcessHandle.current().pid() + "-";
    }

    @EventListener(ApplicationStartedEvent.class)
    public void removeAbandoned() {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path file : files) {
                if (Files.isWritable(file) && isAbandoned(file)) {
                    FileSystemUtils.deleteRecursively(file);
                }
            }
        } catch (IOException failure) {
            LOG.warn("Could not remove the files of interrupted imports from {}", folder);
        }
    }

    /** A process that started after the file was written has only inherited its writer's id, as in a container. */
    private static boolean isAbandoned(Path file) throws IOException {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        Instant written = Files.getLastModifiedTime(file).toInstant();
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .map(writer -> writer.info()
                                .startInstant()
                                .filter(written::isBefore)
                                .isPresent())
                        .orElse(true);
    }
}
