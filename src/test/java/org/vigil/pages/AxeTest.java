package org.vigil.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AxeTest extends PageTest {

    @Test
    void eachRunSeesThePageAsItIsThen() {
        tab.open("import").assertSound();

        tab.main().evaluate("main => main.append(document.createElement('input'))");

        assertThat(Axe.violations(tab.page)).containsExactly("label: <input>");
    }
}
