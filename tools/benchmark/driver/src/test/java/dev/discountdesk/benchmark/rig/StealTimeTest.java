package dev.discountdesk.benchmark.rig;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StealTimeTest {
    @Test
    void isAShareOfTheTicksBetweenTwoReadingsWithoutCountingGuestsTwice() {
        StealTime earlier = StealTime.parse("cpu  1000 0 200 5000 10 0 5 70 0 0");
        StealTime later = StealTime.parse("cpu  1100 0 220 5050 10 0 5 100 40 0");

        assertThat(later.percentSince(earlier)).isEqualTo(15);
    }

    @Test
    void isZeroWhereNothingIsCounted() {
        assertThat(new StealTime(0, 0).percentSince(new StealTime(0, 0))).isZero();
    }
}
