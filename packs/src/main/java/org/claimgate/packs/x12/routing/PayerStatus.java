package org.claimgate.packs.x12.routing;

import java.util.List;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.x12.extract.LooseSegment;

/** What a payer's 277CA and 835 say of one claim. A claim that got only a 999 is accepted, and has no remarks. */
public record PayerStatus(Fields fields) {

    private static final Shape SHAPE = Shape.of("claimNumber", "remarks");
    private static final Shape REMARK = Shape.of("action", "code", "text");
    private static final int MAX_REMARKS = 50;

    /**
     * One STC.
     *
     * @param code STC01, written with colons
     */
    public record Remark(boolean rejects, String code, String text) {}

    /** @param segments those of the claim, or of the level at which the payer stopped */
    static PayerStatus in(List<LooseSegment> segments) {
        return new PayerStatus(SHAPE.with(
                LooseSegment.first(segments, "REF", "1K").text(2),
                segments.stream()
                        .filter(segment -> segment.is("STC"))
                        .limit(MAX_REMARKS)
                        .map(stc -> REMARK.with(stc.text(3), String.join(":", stc.components(1)), stc.text(12)))
                        .toList()));
    }

    PayerStatus with(Adjudication decided) {
        return new PayerStatus(fields.plus(RouteFields.ADJUDICATION, decided.fields()));
    }

    /** The same as a 277CA alone says it. */
    Fields acknowledged() {
        return SHAPE.with(fields.text("claimNumber"), fields.groups("remarks"));
    }

    /** Empty unless an 835 came ahead of the claim's report. */
    public Optional<Adjudication> adjudication() {
        return Optional.of(new Adjudication(fields.group(RouteFields.ADJUDICATION)))
                .filter(found -> !found.status().isEmpty());
    }

    public String claimNumber() {
        String given = fields.text("claimNumber");
        return given.isEmpty() ? fields.group(RouteFields.ADJUDICATION).text("claimNumber") : given;
    }

    public List<Remark> remarks() {
        return fields.groups("remarks").stream()
                .map(one -> new Remark(one.text("action").equals("U"), one.text("code"), one.text("text")))
                .toList();
    }

    public boolean rejected() {
        return remarks().stream().anyMatch(Remark::rejects);
    }
}
