package org.vigil.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Serves the pages' hundred or so files from a folder named for their contents, so that a browser can keep them and yet
 * never runs those of another version. The page that names the folder is not kept.
 */
@RestController
@Conditional(PageFiles.FromTheJar.class)
class PageFiles implements WebMvcConfigurer {

    /** Files in a folder of one's own can change at any time, so Spring serves those as they are, and none is kept. */
    static final class FromTheJar implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !Binder.get(context.getEnvironment())
                    .bind("spring.web.resources.static-locations", String[].class)
                    .isBound();
        }
    }

    private static final String OWN = "classpath:static/app/";
    private static final String LIBRARIES = "classpath:META-INF/resources/webjars/";
    private static final CacheControl KEPT =
            CacheControl.maxAge(Duration.ofDays(365)).cachePrivate().immutable();

    private final String folder;
    private final String page;

    PageFiles() throws IOException {
        folder = "app/" + edition(OWN + "**/*.*", LIBRARIES + "d3/*/dist/d3.min.js") + "/";
        page = new ClassPathResource("static/index.html")
                .getContentAsString(UTF_8)
                .replace("\"app/", "\"" + folder)
                .replace("\"webjars/", "\"" + folder + "webjars/");
    }

    @GetMapping(
            path = {"/", "/index.html"},
            produces = MediaType.TEXT_HTML_VALUE)
    String page() {
        return page;
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/" + folder + "**")
                .addResourceLocations(OWN)
                .setCacheControl(KEPT);
        // The chain finds a library's file whatever its version.
        registry.addResourceHandler("/" + folder + "webjars/**")
                .addResourceLocations(LIBRARIES)
                .setCacheControl(KEPT)
                .resourceChain(false);
    }

    /** The same on every instance of one version, wherever its jar lies. */
    static String edition(String... patterns) throws IOException {
        var resolver = new PathMatchingResourcePatternResolver();
        List<String> digests = new ArrayList<>();
        for (String pattern : patterns) {
            for (Resource file : resolver.getResources(pattern)) {
                digests.add(file.getFilename() + DigestUtils.md5DigestAsHex(file.getContentAsByteArray()));
            }
        }
        digests.sort(null);
        return DigestUtils.md5DigestAsHex(digests.toString().getBytes(UTF_8)).substring(0, 16);
    }
}
