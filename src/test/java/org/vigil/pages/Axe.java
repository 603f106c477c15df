package org.vigil.pages;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Page;
import java.util.List;

/** Runs axe's rules of accessibility. Its own builder would send and compile half a megabyte of script for every run. */
final class Axe {

    private static final String SCRIPT = AxeBuilder.getAxeScript();

    private Axe() {}

    /** Each as the rule and the element that breaks it. */
    static List<String> violations(Page page) {
        if (page.evaluate("'axe' in window").equals(false)) {
            page.evaluate(SCRIPT);
        }
        // Every rule still runs. Only the nodes that pass go unlisted, which is most of axe's time.
        List<?> found = (List<?>) page.evaluate("""
                axe.run({resultTypes: ['violations']}).then(({passes, violations}) => passes.length
                  ? violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html}`))
                  : ['No rule passed, so the page was not examined'])""");
        return found.stream().map(String::valueOf).toList();
    }
}
