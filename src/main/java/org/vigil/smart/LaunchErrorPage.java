package org.vigil.smart;

import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import org.vigil.api.Problem;
import org.vigil.api.ProblemFormat;

/** A failed launch is seen by a clinician in a browser, so it is a page. */
@Component
class LaunchErrorPage implements ProblemFormat {

    @Override
    public boolean appliesTo(String path) {
        return path.startsWith("/smart/");
    }

    @Override
    public String contentType() {
        return "text/html;charset=UTF-8";
    }

    @Override
    public String render(Problem problem) {
        return """
                <!doctype html>
                <html lang="en">
                <title>Vigil</title>
                <main><h1>Vigil cannot open this patient</h1><p>%s</p><p>Code: <code>%s</code></p></main>
                </html>
                """.formatted(HtmlUtils.htmlEscape(problem.detail()), HtmlUtils.htmlEscape(problem.code()));
    }
}
