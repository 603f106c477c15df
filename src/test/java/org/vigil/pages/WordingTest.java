package org.vigil.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The modules that turn numbers and dates into text, run in the browser. */
class WordingTest extends PageTest {

    @Test
    void anEstimateIsAWholePercentAndNeverCertain() {
        assertThat(run("numbers", "[0, 0.0049, 0.005, 0.184, 0.9949, 0.995, 1].map(percent)"))
                .isEqualTo(List.of("<1%", "<1%", "1%", "18%", "99%", ">99%", ">99%"));
        assertThat(run("numbers", "[0.001, 0.125, 0.999].flatMap(p => [percent(p), percentLeft(p)])"))
                .isEqualTo(List.of("<1%", ">99%", "13%", "87%", ">99%", "<1%"));
        assertThat(run("numbers", "[0.001, 0.5, 0.999].map(inHundred)"))
                .isEqualTo(List.of("fewer than 1", "about 50", "more than 99"));
    }

    @Test
    void roundedPartsAddUpAndStayNearTheirValues() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            double start = random.nextDouble(100);
            List<Double> parts = List.of(random.nextGaussian(0, 9), 0.0, random.nextGaussian(), random.nextGaussian());
            long total =
                    Math.round(start + parts.stream().mapToDouble(part -> part).sum()) - Math.round(start);

            var whole = (List<?>) run("numbers", "apportion(" + parts + ", " + total + ")");

            assertThat(whole.stream().mapToInt(Integer.class::cast).sum()).isEqualTo(total);
            assertThat(whole.get(1)).isEqualTo(0);
            for (int index = 0; index < parts.size(); index++) {
                assertThat(Math.abs((Integer) whole.get(index) - parts.get(index)))
                        .isLessThan(1);
            }
        }
    }

    @Test
    void aDateIsTheSameDayInAnyTimeZone() {
        assertThat(run("dates", "day('2024-01-01')")).isEqualTo("1\u00a0Jan\u00a02024");
        assertThat(run("dates", "['2024-03-13', '2024-03-14'].map(on => yearsBetween('1955-03-14', on))"))
                .isEqualTo(List.of(68, 69));
    }

    private Object run(String module, String expression) {
        if (tab.page.url().equals("about:blank")) {
            tab.open("new-patient");
        }
        return tab.page.evaluate(
                "import('/app/text/%s.js').then(module => { Object.assign(window, module); return %s; })"
                        .formatted(module, expression));
    }
}
