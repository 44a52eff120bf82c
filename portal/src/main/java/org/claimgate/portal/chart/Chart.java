package org.claimgate.portal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Series over periods. Places across are percentages and heights are pixels, so that the text of a chart keeps its size
 * at any width.
 *
 * @param stacked bars on top of each other; if not, lines
 * @param format writes a value for people
 */
public record Chart(
        String title, List<String> periods, List<Series> series, boolean stacked, DoubleFunction<String> format) {

    private static final int HEIGHT = 160;
    private static final int MOST_STEPS = 4;
    private static final int MOST_LABELS = 4;
    private static final int MOST_NAMES = 8;
    private static final double BAR_SHARE = 0.7;
    private static final double WIDEST_BAR = 8;

    /** A line of the grid, or a period's label. */
    public record Tick(double at, String label) {}

    /** A bar, or with no size a point. */
    public record Mark(String look, double x, double y, double width, double height, String tip) {}

    /** A stretch of line between two neighbouring points. */
    public record Link(Mark from, Mark to) {}

    /** A period of the table that gives the same figures. */
    public record Row(String period, List<String> values) {}

    public List<Tick> grid() {
        double step = step();
        double top = top();
        return IntStream.rangeClosed(0, (int) Math.round(top / step))
                .mapToObj(i -> new Tick(y(i * step, top), format.apply(i * step)))
                .toList();
    }

    /** Evenly spaced, and ending with the latest period. */
    public List<Tick> labels() {
        int every = (periods.size() + MOST_LABELS - 1) / MOST_LABELS;
        return IntStream.range(0, periods.size())
                .filter(i -> (periods.size() - 1 - i) % every == 0)
                .mapToObj(i -> new Tick(rounded(middle(i)), periods.get(i).replaceAll("^Week of |, \\d{4}$", "")))
                .toList();
    }

    /** For bars that stand for categories, whose names cannot be told from their neighbours'. Long ones are cut short. */
    public List<Tick> names() {
        int every = (periods.size() + MOST_NAMES - 1) / MOST_NAMES;
        return IntStream.range(0, periods.size())
                .filter(i -> i % every == 0)
                .mapToObj(i -> new Tick(rounded(middle(i)), periods.get(i).replaceFirst("^(.{13}).{2,}", "$1…")))
                .toList();
    }

    public List<Mark> marks() {
        double top = top();
        double[] filled = new double[periods.size()];
        List<Mark> marks = new ArrayList<>();
        for (Series one : series) {
            for (int i = 0; i < filled.length; i++) {
                if (one.values().get(i).isPresent()) {
                    marks.add(stacked ? bar(one, i, filled[i], top) : point(one, i, top));
                    filled[i] += value(one, i);
                }
            }
        }
        return marks;
    }

    /** A line runs on across periods in which nothing was measured. */
    public List<Link> links() {
        List<Mark> points = stacked ? List.of() : marks();
        return IntStream.range(1, Math.max(1, points.size()))
                .mapToObj(i -> new Link(points.get(i - 1), points.get(i)))
                .filter(link -> link.from().look().equals(link.to().look()))
                .toList();
    }

    public List<Row> rows() {
        return IntStream.range(0, periods.size())
                .filter(i -> series.stream().anyMatch(one -> one.values().get(i).isPresent()))
                .mapToObj(i -> new Row(
                        periods.get(i),
                        series.stream().map(one -> format.apply(value(one, i))).toList()))
                .toList();
    }

    /** For those who cannot see it. */
    public String description() {
        return title + " from " + periods.get(0) + " to " + periods.get(periods.size() - 1) + ". The highest is "
                + format.apply(highest()) + ". The figures follow in a table.";
    }

    private Mark bar(Series one, int period, double base, double top) {
        double width = Math.min(WIDEST_BAR, BAR_SHARE * 100 / periods.size());
        double upper = y(base + value(one, period), top);
        return new Mark(
                one.look(),
                rounded(middle(period) - width / 2),
                upper,
                rounded(width),
                rounded(y(base, top) - upper),
                tip(one, period));
    }

    private Mark point(Series one, int period, double top) {
        return new Mark(one.look(), rounded(middle(period)), y(value(one, period), top), 0, 0, tip(one, period));
    }

    private String tip(Series one, int period) {
        return periods.get(period) + ", " + one.name() + ": " + format.apply(value(one, period));
    }

    private double highest() {
        return IntStream.range(0, periods.size())
                .mapToObj(i -> series.stream().mapToDouble(one -> value(one, i)))
                .mapToDouble(values -> stacked ? values.sum() : values.max().orElse(0))
                .max()
                .orElse(0);
    }

    /** A round whole number, of which a few reach the highest value. */
    private double step() {
        double least = Math.max(1, highest() / MOST_STEPS);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 2.5, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= least && step == Math.rint(step))
                .findFirst()
                .orElseThrow();
    }

    private double top() {
        return Math.max(1, Math.ceil(highest() / step())) * step();
    }

    private double middle(int period) {
        return (period + 0.5) * 100 / periods.size();
    }

    private static double y(double value, double top) {
        return rounded(HEIGHT * (1 - value / top));
    }

    private static double value(Series one, int period) {
        return one.values().get(period).orElse(0.0);
    }

    private static double rounded(double value) {
        return Math.round(value * 100) / 100.0;
    }
}
