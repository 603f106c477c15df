package org.vigil.limits;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.security.autoconfigure.web.servlet.SecurityFilterProperties;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import org.vigil.api.Problem;

/** Refuses a body that is too large: by its declared length before reading it, or else as soon as it shows. */
@Component
@Order(SecurityFilterProperties.DEFAULT_FILTER_ORDER + 2)
class BodyFilter extends OncePerRequestFilter {

    private final BodyLimit json;
    private final BodyLimit ehr;
    private final BodyLimit imports;

    BodyFilter(RequestLimits limits) {
        json = new BodyLimit(limits.jsonBody(), "json-body", "Send many results as an import");
        ehr = new BodyLimit(limits.ehrBody(), "ehr-body", "Send only the resources that Vigil reads");
        imports = new BodyLimit(limits.importBody(), "import-body", "Split the file");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getServletPath();
        boolean upload = path.startsWith("/api/v1/imports/");
        // The server itself would spool the parts, up to the size of an import.
        if (!upload && StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
            throw new Problem(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                    "unsupported_media_type",
                    "Only imports take a multipart upload. Send the document itself as the body.");
        }
        BodyLimit limit = upload ? imports : path.startsWith("/fhir") || path.startsWith("/cds-services") ? ehr : json;
        long declared = request.getContentLengthLong();
        limit.check(declared);
        chain.doFilter(declared < 0 ? new CountedRequest(request, limit) : request, response);
    }
}
