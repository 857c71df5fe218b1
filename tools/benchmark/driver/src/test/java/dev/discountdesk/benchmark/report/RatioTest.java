package dev.discountdesk.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RatioTest {

    @Test
    void theFiguresThatArePrintedGiveTheRatioBesideThem() {
        Ratio ratio = new Ratio(
                "rate", "/s", List.of(new Ratio.Figures(40, 10), new Ratio.Figures(30, 20), new Ratio.Figures(90, 30)));

        assertThat(Ratio.table(List.of(ratio))).containsIgnoringWhitespaces("rate 90.00 30.00 /s 3.00 1.50 to 4.00");
    }
}
