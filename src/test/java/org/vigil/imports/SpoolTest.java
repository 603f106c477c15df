package org.vigil.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.web.MockHttpServletRequest;
import org.vigil.api.Spool;

class SpoolTest {

    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anUploadIsPrivateAndGoneOnceClosed() throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest();
        request.setContent(new byte[] {'a'});
        try (Upload upload = new Upload(new Spool(folder))) {
            upload.receive(request);
            Path file = upload.files().get(0).path();
            assertThat(file).hasContent("a");
            assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void removesOnlyWhatAProcessThatHasEndedLeft() throws IOException {
        Spool spool = new Spool(folder);
        Path inUse = spool.newFile();
        Path ofEarlierNamesake = Files.setLastModifiedTime(spool.newFile(), FileTime.fromMillis(0));
        Path ofNoProcess = Files.createFile(folder.resolve("vigil-import-2000000000-1.tmp"));
        Path other = Files.createFile(folder.resolve("vigil-import-notes.txt"));
        spool.removeAbandoned();
        assertThat(ofEarlierNamesake).doesNotExist();
        assertThat(ofNoProcess).doesNotExist();
        assertThat(inUse).exists();
        assertThat(other).exists();
    }
}
