package org.vigil.limits;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.vigil.api.Problem;

class HeapShareTest {

    @Test
    void requestsShareOneCapacityAndGiveTheirPartsBack() {
        HeapShare share = new HeapShare(6400);

        try (var first = share.new Claim()) {
            first.growTo(30);
            first.growTo(60);
            try (var second = share.new Claim()) {
                second.growTo(40);
                assertFull(second, 41);
            }
            first.growTo(100);
        }

        try (var alone = share.new Claim()) {
            alone.growTo(100);
            assertFull(alone, 101);
        }
    }

    private static void assertFull(HeapShare.Claim claim, long bytes) {
        assertThatThrownBy(() -> claim.growTo(bytes))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("again shortly");
    }
}
