package org.claimgate.benchmarks;

import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Requests on many connections for a fixed time: as fast as they are answered, or at a fixed rate. */
record Load(URI origin, String token, Request request) {

    private static final int CONNECTIONS = 32;

    /** Sends one request, and throws unless the answer is right. */
    interface Request {
        void send(Connection connection, Random random) throws IOException;
    }

    /** @param latencies in nanoseconds, sorted */
    record Outcome(double perSecond, long[] latencies) {

        /** Of rounds that were equally long. */
        static Outcome pooled(List<Outcome> rounds) {
            return new Outcome(
                    rounds.stream().mapToDouble(Outcome::perSecond).average().orElseThrow(),
                    rounds.stream()
                            .flatMapToLong(round -> Arrays.stream(round.latencies))
                            .sorted()
                            .toArray());
        }

        double millisAt(double percentile) {
            return latencies[(int) Math.ceil(latencies.length * percentile / 100) - 1] / 1e6;
        }
    }

    Outcome flatOut(int seconds) throws InterruptedException, ExecutionException {
        return run(seconds, 0);
    }

    /** Latency counts from when a request was due, so a stall shows in every request that it delayed. */
    Outcome paced(int seconds, double perSecond) throws InterruptedException, ExecutionException {
        return run(seconds, (long) (CONNECTIONS * 1e9 / perSecond));
    }

    private Outcome run(int seconds, long interval) throws InterruptedException, ExecutionException {
        long start = System.nanoTime() + 200_000_000;
        long end = start + seconds * 1_000_000_000L;
        List<Callable<long[]>> clients = IntStream.range(0, CONNECTIONS)
                .<Callable<long[]>>mapToObj(
                        client -> () -> send(start + interval * client / CONNECTIONS, interval, end))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
        try {
            LongStream.Builder all = LongStream.builder();
            for (Future<long[]> client : threads.invokeAll(clients)) {
                Arrays.stream(client.get()).forEach(all);
            }
            long[] latencies = all.build().sorted().toArray();
            return new Outcome((double) latencies.length / seconds, latencies);
        } finally {
            threads.shutdownNow();
        }
    }

    private long[] send(long first, long interval, long end) throws IOException {
        LongStream.Builder latencies = LongStream.builder();
        Random random = new Random();
        try (Connection connection = new Connection(origin, token)) {
            for (long due = first; due < end; due = interval == 0 ? System.nanoTime() : due + interval) {
                while (System.nanoTime() < due) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                request.send(connection, random);
                latencies.add(System.nanoTime() - due);
            }
        }
        return latencies.build().toArray();
    }
}
