package org.claimgate.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.claimgate.e2e.client.Chain;
import org.claimgate.e2e.client.Gateway;
import org.claimgate.e2e.client.Member;
import org.claimgate.e2e.client.OpenUpload;
import org.claimgate.e2e.client.Partner;
import org.claimgate.stack.Part;
import org.claimgate.stack.client.Api;
import org.claimgate.stack.client.Reply;
import org.claimgate.testkit.Topics;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Partners submit and inquire while the services, Kafka and PostgreSQL are killed at random. The property
 * {@code claimgate.faults.kills} makes the run longer, and {@code claimgate.faults.seed} makes it another.
 */
@Order(Integer.MAX_VALUE - 10)
class FaultsIT {
    @RegisterExtension
    static final Gateway GATEWAY = new Gateway();

    private static final List<Part> VICTIMS =
            List.of(Part.POSTGRES, Part.KAFKA, Part.INTAKE, Part.VALIDATION, Part.ELIGIBILITY, Part.REPORTING);
    private static final int KILLS = Integer.getInteger("claimgate.faults.kills", VICTIMS.size());
    private static final long SEED = Long.getLong("claimgate.faults.seed", 1);
    private static final int AT_ONCE = 3;
    private static final int PARTNERS = 3;

    private final Member member = GATEWAY.addMember();
    private final AtomicInteger answers = new AtomicInteger();
    private final AtomicInteger cutOff = new AtomicInteger();
    private volatile boolean calm;

    @Test
    void everyFileThatGotA202TakesEffectOnceAndInItsPartnersOrder() throws Exception {
        List<Chain> chains = Stream.generate(() -> new Chain(GATEWAY, member))
                .limit(PARTNERS)
                .toList();
        List<Future<?>> partners = new ArrayList<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            for (Chain chain : chains) {
                Random random = new Random(SEED + 1 + partners.size());
                String token = GATEWAY.stack().token(chain.partner().id());
                partners.add(threads.submit(() -> keepBusy(chain, token, random)));
            }
            killAtRandom(new Random(SEED), threads);
        } finally {
            calm = true;
            threads.shutdown();
        }
        for (Future<?> partner : partners) {
            partner.get();
        }

        try (Topics topics = new Topics(GATEWAY.stack().kafkaServers())) {
            chains.forEach(chain -> chain.assertEachTookEffectOnceAndInOrder(topics));
        }
        assertThat(unownedBytes()).isZero();
        assertThat(List.of(answers.get(), cutOff.get())).allMatch(count -> count > 0);
        System.out.printf(
                "%d kills with seed %d: %d files, %d uploads cut off, %d inquiries answered.%n",
                KILLS,
                SEED,
                chains.stream().mapToInt(chain -> chain.sent().size()).sum(),
                cutOff.get(),
                answers.get());
    }

    /** In rounds that hit every victim once, up to three at a time. */
    private static void killAtRandom(Random random, ExecutorService threads) {
        List<Part> order = new ArrayList<>();
        while (order.size() < KILLS) {
            order.addAll(VICTIMS);
            Collections.shuffle(order.subList(order.size() - VICTIMS.size(), order.size()), random);
        }
        for (int done = 0; done < KILLS; ) {
            // The first round, which every build runs, takes the quickest way.
            int next = Math.min(KILLS, done + (done < VICTIMS.size() ? AT_ONCE : 1 + random.nextInt(AT_ONCE)));
            List<Part> victims = order.subList(done, next).stream().distinct().toList();
            pause(random, 3000);
            victims.forEach(GATEWAY.stack()::kill);
            pause(random, 1000);
            // A service cannot start without its database.
            victims.stream().filter(Part.POSTGRES::equals).forEach(GATEWAY.stack()::restart);
            victims.stream()
                    .filter(part -> part != Part.POSTGRES)
                    .map(part ->
                            CompletableFuture.runAsync(() -> GATEWAY.stack().restart(part), threads))
                    .toList()
                    .forEach(CompletableFuture::join);
            done = next;
        }
    }

    private void keepBusy(Chain chain, String token, Random random) {
        Api api = GATEWAY.anonymous().withToken(token);
        while (!calm) {
            chain.sendNext(api);
            inquire(chain.partner(), api);
            if (random.nextInt(3) == 0) {
                cutOffAnUpload(token, random);
            }
            pause(random, 1500);
        }
    }

    /** An outage may be the answer, but never that the member is unknown or not covered. */
    private void inquire(Partner partner, Api api) {
        String question = partner.files().eligibility(member);
        Optional<Reply> reply = Chain.answered(() -> api.post("/v1/eligibility", Api.X12, question));
        reply.ifPresent(answer -> {
            assertThat(answer.ok().text()).containsPattern("EB\\*1\\*|AAA\\*.\\*\\*42");
            answers.incrementAndGet();
        });
    }

    private void cutOffAnUpload(String token, Random random) {
        try (OpenUpload upload = new OpenUpload(GATEWAY.stack().origin(), token, "pack=" + Chain.PACK, 5000)) {
            pause(random, 200);
            cutOff.incrementAndGet();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many of intake's stored chunks no row of any table refers to. */
    private static long unownedBytes() throws SQLException {
        try (Connection intake = GATEWAY.stack().connect(Part.INTAKE);
                Statement sql = intake.createStatement()) {
            ResultSet owners = sql.executeQuery("""
                    select string_agg('select blob from ' || table_name || ' where blob is not null', ' union ')
                    from information_schema.columns
                    where table_schema = 'public' and column_name = 'blob' and table_name not like 'blob%'""");
            owners.next();
            ResultSet count =
                    sql.executeQuery("select count(*) from blob_chunk where blob not in (" + owners.getString(1) + ")");
            count.next();
            return count.getLong(1);
        }
    }

    private static void pause(Random random, int atMostMillis) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(random.nextInt(atMostMillis)));
    }
}
