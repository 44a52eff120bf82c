package org.claimgate.benchmarks;

import java.util.Map;
import java.util.TreeMap;

/** Runs one benchmark by name, and prints its figures. */
public final class Benchmarks {

    /** A measurement that prints its own results. */
    interface Benchmark {
        void run() throws Exception;
    }

    private static final Map<String, Benchmark> ALL = new TreeMap<>(Map.of(
            "validation", ValidationBenchmark::compare,
            "real-time", RealTimeBenchmark::run,
            "data-call", DataCallBenchmark::offline,
            "pipeline", PipelineBenchmark::run,
            "command-line", CommandLineBenchmark::run));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Benchmark chosen = arguments.length == 1 ? ALL.get(arguments[0]) : null;
        if (chosen == null) {
            System.err.println("Usage: benchmarks/run " + String.join(" | ", ALL.keySet()));
            System.exit(2);
            return;
        }
        System.out.printf("%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        chosen.run();
    }
}
