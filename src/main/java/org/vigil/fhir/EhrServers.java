package org.vigil.fhir;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** Where the EHR is, and where it finds Vigil. */
@Component
public class EhrServers {

    /** What a server might read as a step out of the allowed path. */
    private static final Pattern ESCAPE = Pattern.compile("(?i)/\\.\\.?(/|;|$)|%2e|%2f|%5c|%25");

    private final EhrSettings settings;

    EhrServers(EhrSettings settings) {
        this.settings = settings;
    }

    /** Vigil's own address, without a final slash: as configured, or else as the current request gives it. */
    public String publicUrl() {
        String configured = settings.publicUrl();
        return configured == null
                ? ServletUriComponentsBuilder.fromCurrentContextPath().toUriString()
                : configured;
    }

    /** Fails the start-up of a feature whose safety rests on an address that a request cannot choose. */
    public void requirePublicUrl(String feature) {
        if (settings.publicUrl() == null) {
            throw new IllegalStateException(feature + " needs vigil.ehr.public-url, the address of Vigil itself.");
        }
    }

    /** The entry of the allow-list that a URL lies under. */
    public Optional<String> allowing(String url) {
        return settings.servers().stream()
                .filter(server -> under(server, url) != null)
                .max(Comparator.comparingInt(String::length));
    }

    /** The URL, if it is the base or lies below it. */
    static @Nullable URI under(String base, String url) {
        URI root = URI.create(base);
        URI uri = parse(url);
        if (uri == null || uri.getHost() == null || uri.getRawUserInfo() != null) {
            return null;
        }
        String path = uri.getRawPath();
        boolean below = (path + "/").startsWith(root.getRawPath() + "/")
                && !ESCAPE.matcher(path).find();
        return below && origin(uri).equals(origin(root)) ? uri : null;
    }

    /** Servers leave the bar of a token search unencoded in their links. */
    static @Nullable URI parse(String url) {
        try {
            return new URI(url.replace("|", "%7C").replace(" ", "%20"));
        } catch (URISyntaxException malformed) {
            return null;
        }
    }

    private static String origin(URI uri) {
        String scheme = Objects.toString(uri.getScheme(), "").toLowerCase(Locale.ROOT);
        int port = uri.getPort() >= 0 ? uri.getPort() : scheme.equals("https") ? 443 : 80;
        return scheme + "://" + uri.getHost().toLowerCase(Locale.ROOT) + ":" + port;
    }
}
