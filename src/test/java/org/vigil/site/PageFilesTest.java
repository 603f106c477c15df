package org.vigil.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.vigil.testing.Client;
import org.vigil.testing.Response;
import org.vigil.testing.TestService;

class PageFilesTest {

    private final Client browser = TestService.shared().client().anonymous().unchecked();

    @Test
    void aBrowserMayKeepEveryFileThatThePageNamesButNotThePage() {
        Response page = browser.get("/?from=ehr").expect(200);
        List<String> files = Pattern.compile("(?:src|href)=\"([^\"]+)")
                .matcher(page.text())
                .results()
                .map(link -> link.group(1))
                .toList();

        assertThat(page.header("Cache-Control")).contains("no-store");
        assertThat(browser.get("/index.html").text()).isEqualTo(page.text());
        assertThat(files)
                .anyMatch(file -> file.endsWith("/main.js"))
                .anyMatch(file -> file.endsWith("/d3.min.js"))
                .allSatisfy(
                        file -> assertThat(browser.get("/" + file).expect(200).header("Cache-Control"))
                                .contains("immutable"));
    }

    @Test
    void nothingIsKeptUnderAnotherVersionsAddressOrUnderNone() {
        assertThat(browser.get("/app/0123456789abcdef/main.js").expect(404).header("Cache-Control"))
                .contains("no-store");
        assertThat(browser.get("/app/main.js").expect(200).header("Cache-Control"))
                .contains("no-store");
    }

    @Test
    void pagesInAFolderOfOnesOwnAreLeftToSpring() {
        var service = new ApplicationContextRunner().withUserConfiguration(PageFiles.class);

        service.run(context -> assertThat(context).hasSingleBean(PageFiles.class));
        service.withPropertyValues("spring.web.resources.static-locations=file:pages/")
                .run(context -> assertThat(context).doesNotHaveBean(PageFiles.class));
    }

    @Test
    void theAddressFollowsWhatTheFilesHoldAndNotWhereTheyLie(@TempDir Path folder) throws IOException {
        String edition = editionOf(folder.resolve("here"), "limit = 2");

        assertThat(editionOf(folder.resolve("there"), "limit = 2")).isEqualTo(edition);
        assertThat(editionOf(folder.resolve("here"), "limit = 3")).isNotEqualTo(edition);
    }

    private static String editionOf(Path folder, String script) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("deep")).resolve("rule.js"), script);
        return PageFiles.edition(folder.toUri() + "**/*.*");
    }
}
