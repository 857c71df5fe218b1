package dev.discountdesk.benchmark.report;

import dev.discountdesk.benchmark.load.Sample;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Draws the time to a verdict against the offered load, on a logarithmic time axis. */
public final class Plot {
    private static final int LEFT = 70;
    private static final int RIGHT = 700;
    private static final int TOP = 50;
    private static final int BOTTOM = 350;
    private static final List<String> COLOURS = List.of("#b45309", "#1d4ed8");

    private final List<Curve> curves;
    private final int loadStep;
    private final double maxLoad;
    private final int lowestDecade;
    private final int highestDecade;
    private final StringBuilder shapes = new StringBuilder();

    public Plot(List<Curve> curves) {
        this.curves = curves;
        List<Curve.Point> points =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        double load = Sample.of(points, Curve.Point::ordersASecond).percentile(100);
        loadStep = load > 4000 ? 1000 : load > 1000 ? 500 : 100;
        maxLoad = Math.ceil(load / loadStep) * loadStep;
        lowestDecade = (int) Math.floor(
                Math.log10(Sample.of(points, Curve.Point::medianMillis).percentile(0)));
        highestDecade = (int) Math.floor(
                        Math.log10(Sample.of(points, Curve.Point::p99Millis).percentile(100)))
                + 1;
    }

    public String svg() {
        shapes.setLength(0);
        axes();
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            String stroke = "stroke='" + COLOURS.get(index % COLOURS.size()) + "' stroke-width='2'";
            series(curve, "median", Curve.Point::medianMillis, stroke, 2 * index);
            series(curve, "99th percentile", Curve.Point::p99Millis, stroke + " stroke-dasharray='6 4'", 2 * index + 1);
        }
        return """
                <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 740 410' font-family='sans-serif' font-size='12'>
                <title>Time to a verdict against offered load</title>
                <rect width='740' height='410' fill='white'/>
                """ + shapes + "</svg>\n";
    }

    private void axes() {
        for (int decade = lowestDecade; decade <= highestDecade; decade++) {
            long y = y(Math.pow(10, decade));
            shapes.append("<path d='M%d %dH%d' stroke='#ddd'/>\n".formatted(LEFT, y, RIGHT));
            text(
                    LEFT - 8,
                    y + 4,
                    "end",
                    BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString() + " ms");
        }
        for (int load = 0; load <= maxLoad; load += loadStep) {
            shapes.append("<path d='M%d %dV%d' stroke='#ddd'/>\n".formatted(x(load), TOP, BOTTOM));
            text(x(load), BOTTOM + 18, "middle", Integer.toString(load));
        }
        text((LEFT + RIGHT) / 2, BOTTOM + 44, "middle", "Orders offered a second, each waiting for its verdict");
    }

    private void series(Curve curve, String name, ToDoubleFunction<Curve.Point> millis, String stroke, int place) {
        StringBuilder line = new StringBuilder();
        for (Curve.Point point : curve.points()) {
            long x = x(point.ordersASecond());
            long y = y(millis.applyAsDouble(point));
            line.append(x).append(',').append(y).append(' ');
            shapes.append("<circle cx='%d' cy='%d' r='2.5' fill='#333'/>\n".formatted(x, y));
        }
        shapes.append("<polyline points='%s' fill='none' %s/>\n"
                .formatted(line.toString().strip(), stroke));
        int legend = LEFT + place / 2 * 330 + place % 2 * 145;
        shapes.append("<path d='M%d 24h22' %s/>\n".formatted(legend, stroke));
        text(legend + 28, 28, "start", curve.side() + ", " + name);
    }

    private void text(long x, long y, String anchor, String words) {
        shapes.append("<text x='%d' y='%d' text-anchor='%s'>%s</text>\n".formatted(x, y, anchor, words));
    }

    private long x(double ordersASecond) {
        return LEFT + Math.round((RIGHT - LEFT) * ordersASecond / maxLoad);
    }

    private long y(double millis) {
        return BOTTOM
                - Math.round((BOTTOM - TOP) * (Math.log10(millis) - lowestDecade) / (highestDecade - lowestDecade));
    }
}
