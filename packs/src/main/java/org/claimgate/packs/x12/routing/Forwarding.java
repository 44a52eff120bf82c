package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Shape;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.Routed.State;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.engine.text.FileName;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.extract.Units;
import org.claimgate.x12.guide.Guide;

/** Hands the accepted requests of one file on to their payers, and notes each of them. */
final class Forwarding {

    private static final Shape REQUEST = Shape.of(Run.OWN, "kept", Run.CHARGE);
    private static final int MAX_UNSETTLED = 500;

    private final RoutingSettings settings;
    private final Run run;
    private final Responding responding;
    private final Submission submission;
    private final Map<String, RoutedBatch> batchByPayer = new HashMap<>();

    /** The batches that hold a rejected claim. One that holds nothing else is reported at once. */
    private final Set<Long> unsettled = new HashSet<>();

    private int files;

    Forwarding(RoutingSettings settings, Run run) {
        this.settings = settings;
        this.run = run;
        this.responding = run.post().responding();
        this.submission = responding.submission();
    }

    void forward() throws IOException {
        for (Envelope interchange : run.results().file().envelopes()) {
            for (AcceptedSet from : AcceptedSet.in(interchange)) {
                Traffic traffic = RouteFields.request(from.set()).orElse(null);
                if (traffic == Traffic.ATTACHMENT) {
                    attachments(from);
                } else if (traffic != null) {
                    requests(traffic, from);
                }
                closeBatches();
            }
        }
        run.settle(unsettled);
    }

    private void requests(Traffic traffic, AcceptedSet from) throws IOException {
        Units units = run.reader().units(from.interchange(), from.set());
        long count = 0;
        for (JudgedRecord record : from.set().records()) {
            if (record.accepted()) {
                Unit unit = units.of(record);
                List<LooseSegment> traced = Tracing.traced(
                        traffic,
                        unit,
                        submission.recordId(record.number()),
                        settings.self(),
                        RouteFields.payer(record));
                send(traffic, from, record, Tracing.own(traffic, unit), Origin.Body.of(traced));
            } else if (traffic == Traffic.CLAIM) {
                Routed rejected = routed(traffic, from, record, State.REJECTED, Fields.NONE);
                run.log().add(rejected, List.of());
                unsettled.add(rejected.batch().id());
            } else if (traffic == Traffic.REVIEW) {
                Unit refusal = ReviewRefusal.of(units.of(record), record, from.guide());
                run.returns().answer(newBatch(traffic, from, record), from.guide(), refusal, run.post());
            }
            if (++count % RoutedBatch.MAX_RECORDS == 0) {
                closeBatches();
            }
        }
    }

    /** The attachments of a set belong to one claim, so the set goes whole. */
    private void attachments(AcceptedSet from) throws IOException {
        Iterator<JudgedRecord> records = from.set().records().iterator();
        if (!from.set().faulty() && records.hasNext()) {
            run.reader().enter(from.interchange(), from.set());
            send(
                    Traffic.ATTACHMENT,
                    from,
                    records.next(),
                    Fields.NONE,
                    out -> run.reader().copyTo(out.segments()));
        }
    }

    private void send(Traffic traffic, AcceptedSet from, JudgedRecord record, Fields own, Origin.Body body)
            throws IOException {
        Payer payer = RouteFields.payer(record);
        if (!payer.listed()) {
            // An admin has lowered the rule on payers. The record must at least come to an analyst's notice.
            run.log().add(routed(traffic, from, record, State.REFUSED, own), List.of());
            return;
        }
        Guide guide = from.guide();
        long control = responding.controlNumbers().getAsLong();
        Outbound outbound = new Outbound(
                settings.self(), payer, guide, run.results().usage().orElse(Usage.TEST), control, responding.now());
        run.post().send(address(payer, guide), out -> outbound.write(out, body));

        List<String> keys = new ArrayList<>(
                List.of(Keys.trace(traffic, submission.recordId(record.number())), Keys.group(Long.toString(control))));
        if (traffic == Traffic.CLAIM) {
            ClaimRecord.Provider provider = ClaimRecord.of(record.fields()).billingProvider();
            keys.addAll(Keys.account(provider.npi(), provider.taxId(), record.key()));
        }
        run.log().add(routed(traffic, from, record, State.SENT, own), keys);
    }

    private Post.Address address(Payer payer, Guide guide) {
        String series = guide.name().toUpperCase(Locale.ROOT) + "-" + payer.id();
        return new Post.Address(
                payer.partner(),
                series,
                () -> new Response(
                        FileName.safe(series + "-" + submission.number() + "-" + ++files + ".x12"),
                        "routed-" + guide.name(),
                        Replies.MEDIA_TYPE,
                        payer.id()));
    }

    private Routed routed(Traffic traffic, AcceptedSet from, JudgedRecord record, State state, Fields own) {
        RoutedBatch batch =
                batchByPayer.computeIfAbsent(RouteFields.payer(record).id(), id -> {
                    RoutedBatch opened = newBatch(traffic, from, record);
                    run.log().add(opened);
                    return opened;
                });
        Fields request = traffic == Traffic.CLAIM
                ? REQUEST.with(
                        own,
                        run.returns().keep(record),
                        ClaimRecord.of(record.fields()).total().toPlainString())
                : REQUEST.with(own, Fields.NONE, "");
        return new Routed(submission.id(record.number()), batch, state, request, Fields.NONE);
    }

    private RoutedBatch newBatch(Traffic traffic, AcceptedSet from, JudgedRecord first) {
        return new RoutedBatch(
                submission.id(first.number()),
                submission,
                RouteFields.payer(first),
                RouteFields.guide(from.set()),
                settings.due(traffic, responding.now()),
                from.origin().toFields(),
                false);
    }

    private void closeBatches() throws IOException {
        batchByPayer.clear();
        if (unsettled.size() >= MAX_UNSETTLED) {
            run.settle(unsettled);
            unsettled.clear();
        }
    }
}
