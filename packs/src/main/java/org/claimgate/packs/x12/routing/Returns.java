package org.claimgate.packs.x12.routing;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.engine.text.FileName;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;

/**
 * How a programme tells submitters what payers have said. Unless a method is overridden, each answer is passed on in
 * X12, under the name of the submitted file.
 */
public interface Returns {

    /**
     * Whose check an 835 is. Either id may be empty.
     *
     * @param edition the GS08 under which the payer sent it
     */
    record Payee(String npi, String taxId, String edition) {}

    /** What its reports need of a claim, accepted or not. It is kept in the request's field {@code kept}. */
    default Fields keep(JudgedRecord claim) {
        return Fields.NONE;
    }

    /** Every claim of a batch has had its answer, which {@link PayerStatus} reads, or was rejected here. */
    default void report(RoutedBatch batch, List<Routed> claims, Post post) throws IOException {}

    /** The payer has said more about these claims after that. */
    default void reportLate(RoutedBatch batch, List<Routed> claims, Post post) throws IOException {}

    /** One 277CA, 271, 277 or 278, with the submitter's own trace numbers back in it. */
    default void answer(RoutedBatch batch, Guide guide, Unit answer, Post post) throws IOException {
        passOn(batch, guide, Origin.Body.of(answer.segments()), post);
    }

    /** One whole 835, which can be written once. */
    default void payment(RoutedBatch batch, Payee payee, Origin.Body check, Post post) throws IOException {
        passOn(batch, Guides.named("835"), check, post);
    }

    private static void passOn(RoutedBatch batch, Guide guide, Origin.Body body, Post post) throws IOException {
        Responding responding = post.responding();
        String stem = FileName.of(batch.origin().fileName()).stem();
        Supplier<Response> naming = () -> new Response(
                FileName.safe(stem + "-" + responding.controlNumbers().getAsLong() + "." + guide.name()),
                guide.name(),
                Replies.MEDIA_TYPE,
                batch.payer().id());
        post.send(
                new Post.Address(batch.submitter(), batch.origin().number() + " " + guide.name(), naming),
                out -> Origin.of(batch).reply(out, responding, guide, guide.edition(), body));
    }
}
