package org.claimgate.packs.hipaa.remittance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.claimgate.x12.tree.Loop;
import org.claimgate.x12.tree.Segment;
import org.claimgate.x12.tree.Value;

/** One of the up to six reason and amount pairs of a CAS segment. */
public record Adjustment(Value group, Value reason, Value amount) {

    private static final int FIRST_REASON = 2;
    private static final int ELEMENTS_EACH = 3;

    public static List<Adjustment> in(Loop loop) {
        List<Adjustment> all = new ArrayList<>();
        for (Segment cas : loop.segments("CAS")) {
            for (int at = FIRST_REASON; at <= cas.size(); at += ELEMENTS_EACH) {
                if (cas.has(at)) {
                    all.add(new Adjustment(cas.element(1), cas.element(at), cas.element(at + 1)));
                }
            }
        }
        return all;
    }

    static BigDecimal total(List<Adjustment> adjustments) {
        return adjustments.stream().map(each -> each.amount().amount()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean isPatients() {
        return group.is("PR");
    }

    /** The deductible, co-insurance or co-pay: the service was covered, though the payer may have paid nothing. */
    boolean isCostSharing() {
        return isPatients() && reason.isAny("1", "2", "3");
    }
}
