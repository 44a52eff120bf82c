package org.claimgate.packs.availity;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.x12.routing.KnownPayer;
import org.claimgate.packs.x12.routing.PayerStatus;

/**
 * One message about a claim.
 *
 * @param type R if it rejects, W for a warning, A for a payer's acceptance
 */
record Remark(String initiator, String type, String code, String text, String loop, String segment, String element) {

    static final String ACCEPTED = "This claim has been accepted for further processing";

    private static final Shape SHAPE = Shape.of("initiator", "type", "code", "text", "loop", "segment", "element");
    private static final int PAYER_SPECIFIC = 7;
    private static final Set<String> GATEWAY_RULES = Set.of(KnownPayer.RULE.id(), Edits.TEST_FILE.id());

    /** Software looks for this text (9.7.7.2), which the standard's rule words otherwise. */
    private static final Map<String, String> FIXED_TEXTS = Map.of(
            "npi-check-digit",
            "The National Provider ID (NPI) submitted is not in the valid NPI format. Please correct and resubmit."
                    + " Providers can apply for an NPI online at https://nppes.cms.hhs.gov.");

    /** Of the warnings, the reports have only a payer's. */
    static Optional<Remark> of(Finding finding, Payer payer) {
        if (!finding.isError()) {
            return finding.snip() == PAYER_SPECIFIC
                    ? Optional.of(new Remark("PSW", "W", finding.rule(), finding.message(), "", "", ""))
                    : Optional.empty();
        }
        Location at = finding.location();
        String element = at.element().replaceFirst("-.*", "");
        return Optional.of(new Remark(
                GATEWAY_RULES.contains(finding.rule())
                        ? "Availity"
                        : finding.snip() == PAYER_SPECIFIC ? payer.id() + "-PSE" : "HIPAA",
                "R",
                finding.rule(),
                FIXED_TEXTS.getOrDefault(finding.rule(), finding.message()),
                at.loop(),
                at.segment(),
                element.substring(Math.max(0, element.length() - 2))));
    }

    static Remark of(PayerStatus.Remark said, Payer payer) {
        String text = !said.text().isEmpty()
                ? said.text()
                : said.rejects() ? "The payer rejected the claim with the status " + said.code() : ACCEPTED;
        return new Remark(
                payer.name(), said.rejects() ? "R" : "A", said.rejects() ? said.code() : "", text, "", "", "");
    }

    static Remark of(Fields kept) {
        return new Remark(
                kept.text("initiator"),
                kept.text("type"),
                kept.text("code"),
                kept.text("text"),
                kept.text("loop"),
                kept.text("segment"),
                kept.text("element"));
    }

    Fields toFields() {
        return SHAPE.with(initiator, type, code, text, loop, segment, element);
    }

    boolean rejects() {
        return type.equals("R");
    }

    boolean warns() {
        return type.equals("W");
    }

    String version() {
        return warns() ? "5010A1" : "5010";
    }
}
