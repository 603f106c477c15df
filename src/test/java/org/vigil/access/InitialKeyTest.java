package org.vigil.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.vigil.testing.TestService;

@ExtendWith(OutputCaptureExtension.class)
class InitialKeyTest {

    private static final String FIRST = "first-key-0123456789abcdefghij";
    private static final String SECOND = "second-key-0123456789abcdefghij";
    private static final String THIRD = "third-key-0123456789abcdefghij";

    private TestService service;

    @Test
    void aShortKeyIsRefusedWithoutBeingRepeated() {
        assertThatThrownBy(() -> new InitialKey(null, "a-23-character-password"))
                .hasMessageContaining("at least 24")
                .hasMessageNotContaining("a-23-character-password");
    }

    @Test
    void theKeyIsGeneratedOnceAndThenFollowsTheSetting(CapturedOutput output) throws Exception {
        try (TestService started = TestService.start(Map.of("vigil.admin-key", ""))) {
            service = started;
            startWith("");
            List<String> shown = Pattern.compile("vigil_key_\\S+")
                    .matcher(output)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertThat(shown).hasSize(1);
            String generated = shown.get(0);
            assertThat(accepted(generated, FIRST)).containsExactly(generated);

            startWith(FIRST);
            assertThat(accepted(generated, FIRST)).containsExactly(FIRST);
            startWith(SECOND);
            assertThat(accepted(FIRST, SECOND)).containsExactly(SECOND);
            startWith(FIRST);
            startWith("");
            assertThat(accepted(FIRST, SECOND))
                    .as("after a start with the old setting")
                    .containsExactly(SECOND);

            ApiKeys keys = service.bean(ApiKeys.class);
            String created = keys.create("Cron", Role.ADMIN).key();
            startWith(created);
            assertThat(accepted(SECOND, created)).containsExactly(created);
            startWith(THIRD);
            assertThat(accepted(created, THIRD)).containsExactly(THIRD);

            keys.revoke(keys.valid(THIRD).orElseThrow().id());
            startWith(THIRD);
            assertThat(accepted(generated, FIRST, SECOND, created, THIRD)).isEmpty();
            assertThat(output).contains("VIGIL_ADMIN_KEY is ignored").doesNotContain(FIRST, SECOND);

            assertThat(startTogether(keys::generateInitial))
                    .filteredOn(Optional::isPresent)
                    .hasSize(1);
            assertThat(startTogether(() -> keys.adoptInitial(SECOND))).containsOnly(true);
            assertThat(keys.count()).isOne();
        }
    }

    private void startWith(String setting) {
        var initial = new InitialKey(service.bean(ApiKeys.class), setting);
        initial.afterSingletonsInstantiated();
        initial.generateIfNone();
    }

    private List<String> accepted(String... keys) {
        return List.of(keys).stream()
                .filter(key -> service.client().withKey(key).get("/api/v1/keys").status() == 200)
                .toList();
    }

    /** Eight instances reach a database without keys at the same moment. */
    private <T> List<T> startTogether(Callable<T> start) throws Exception {
        service.sql().sql("delete from api_keys").update();
        CyclicBarrier ready = new CyclicBarrier(8);
        ExecutorService instances = Executors.newFixedThreadPool(8);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : instances.invokeAll(Collections.<Callable<T>>nCopies(8, () -> {
                ready.await();
                return start.call();
            }))) {
                results.add(result.get());
            }
            return results;
        } finally {
            instances.shutdown();
        }
    }
}
