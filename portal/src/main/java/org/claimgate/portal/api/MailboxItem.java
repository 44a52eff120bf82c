package org.claimgate.portal.api;

import java.time.Instant;
import org.claimgate.portal.page.Formats;
import org.jspecify.annotations.Nullable;

/** A file for a partner. */
public record MailboxItem(
        String id,
        String name,
        String kind,
        long size,
        @Nullable String submission,
        @Nullable String usage,
        String partner,
        Instant deliveredAt,
        @Nullable Instant collectedAt) {

    /** What a standard response is for. A pack's own kind goes by its name. */
    public String purpose() {
        return switch (kind) {
            case "ta1" -> "Envelope receipt (TA1)";
            case "999" -> "Format acknowledgement (999)";
            case "277ca" -> "Claim acknowledgement (277CA)";
            case "271" -> "Eligibility answers (271)";
            case "277" -> "Claim status answers (277)";
            case "824" -> "Application advice (824)";
            default -> Formats.words(kind);
        };
    }
}
