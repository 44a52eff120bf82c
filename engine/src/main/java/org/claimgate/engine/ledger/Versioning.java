package org.claimgate.engine.ledger;

import java.util.List;
import java.util.Set;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.JudgedRecord;

/** How a pack's records relate to earlier ones. {@link Chains} is the usual way. */
public interface Versioning {

    /** Every record is an original, and none is compared with another. */
    Versioning NONE = new Versioning() {
        @Override
        public void post(JudgedRecord record, Posting posting) {}
    };

    default List<RuleInfo> rules() {
        return List.of();
    }

    /** The ledger keys that {@link #post} will look up for this record. */
    default Set<String> keysSought(JudgedRecord record) {
        return Set.of();
    }

    /** The record ids that it will look up. */
    default Set<Long> idsSought(JudgedRecord record) {
        return Set.of();
    }

    /**
     * The number of the partner's earlier submission that this accepted file undoes before its own records are posted;
     * 0 for none. The envelope has the fields that the pack's clerk gave it.
     */
    default long undoes(Envelope file) {
        return 0;
    }

    /** Whether it gives {@link #figures}. Its pack needs a clerk then, since totals do not follow overrides. */
    default boolean keepsTotals() {
        return false;
    }

    /** What a version adds to the {@link Totals} while it is in force. It must give the same whenever it is asked. */
    default List<Figure> figures(Version version) {
        return List.of();
    }

    /** Decides on a record of an accepted envelope. The record itself may be rejected already. */
    void post(JudgedRecord record, Posting posting);
}
