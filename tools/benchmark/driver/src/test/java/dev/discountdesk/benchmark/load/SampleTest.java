package dev.discountdesk.benchmark.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void takesPercentilesByNearestRank() {
        Sample sample = Sample.of(IntStream.rangeClosed(1, 200).boxed().toList(), value -> 201 - value);

        assertThat(List.of(0, 50, 99, 100)).map(sample::percentile).containsExactly(1.0, 100.0, 198.0, 200.0);
        assertThat(new Sample(List.of(9.0, 1.0, 4.0)).median()).isEqualTo(4.0);
    }
}
