package dev.discountdesk.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void isWarmOnlyAfterThreeStepsWithoutAGain() {
        assertThat(WarmUp.isWarm(List.of(100.0, 100.0, 100.0))).isFalse();
        assertThat(WarmUp.isWarm(List.of(100.0, 200.0, 201.0, 199.0))).isFalse();
        assertThat(WarmUp.isWarm(List.of(200.0, 203.0, 205.0, 208.0))).isFalse();
        assertThat(WarmUp.isWarm(List.of(200.0, 204.0, 195.0, 201.0))).isTrue();
    }
}
