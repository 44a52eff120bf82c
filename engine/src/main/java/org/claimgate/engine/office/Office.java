package org.claimgate.engine.office;

import java.time.Instant;
import org.claimgate.engine.directory.Directory;
import org.claimgate.engine.ledger.Ledgers;
import org.claimgate.engine.ledger.PartnerLedger;
import org.claimgate.engine.result.Usage;
import org.jspecify.annotations.Nullable;

/**
 * The means of one piece of a pack's work, which takes effect all at once or not at all.
 *
 * @param register that of this usage
 * @param reference that of both usages, for loaded tables
 * @param directory as the partner for whom the work is done sees it; null in work for no partner
 */
public record Office(
        Usage usage,
        Instant now,
        Register register,
        Register reference,
        @Nullable Directory directory,
        Post post,
        Ledgers ledgers) {

    /** One that cannot read the ledger. */
    public Office(
            Usage usage, Instant now, Register register, Register reference, @Nullable Directory directory, Post post) {
        this(usage, now, register, reference, directory, post, Ledgers.OUT_OF_REACH);
    }

    /** A partner's versions. Check {@link Operator#sees} first. A pack with a teller cannot read them. */
    public PartnerLedger ledger(String partner) {
        return new PartnerLedger(ledgers.of(partner), usage);
    }

    /** Opens an office for one file, once its usage is known. */
    @FunctionalInterface
    public interface Opener {
        Office open(Usage usage);
    }

    /** Ends the work, so that its transaction can commit. */
    public void finish() {
        register.flush();
        reference.flush();
    }
}
