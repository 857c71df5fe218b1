package dev.discountdesk.benchmark.report;

import java.util.List;

/** One side's time to a verdict, at rising loads. */
public record Curve(String side, List<Point> points) {
    public record Point(double ordersASecond, double medianMillis, double p99Millis) {}
}
