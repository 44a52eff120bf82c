package org.claimgate.packs.partdfir;

import java.util.List;
import java.util.Map;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.office.Teller;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.ncpdp.Answer;
import org.claimgate.packs.ncpdp.Pharmacy;
import org.claimgate.packs.reference.ReferenceTable;

/** The Java of the pack {@code part-d-fir}. */
public final class FinancialReporting implements PackCode, Pharmacy {
    private static final String INCLUDES_RECEIVED = "inquiryIncludesReceived";

    private final boolean inquiryIncludesReceived;

    public FinancialReporting(Setting settings) {
        inquiryIncludesReceived = settings.get(INCLUDES_RECEIVED).flag(true);
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(INCLUDES_RECEIVED, Boolean.toString(inquiryIncludesReceived));
    }

    /** An approved F1 or F3 must have a month, also where nothing was looked up, as on the command line. */
    @Override
    public void answer(Answer answer) {
        if (!answer.rejects(0)
                && !answer.code().equals("F2")
                && answer.records().get(0).fields().group(Teller.ANSWER).equals(Fields.NONE)) {
            Balances.nothingIn(1).inResponse().forEach(answer.draft()::set);
            answer.draft().set("message.text", "The request was only checked. No balances were looked up.");
        }
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        Duties duties = Duties.NONE
                .withTeller(new Transfers(inquiryIncludesReceived), Transfers.RULES)
                .offering(List.of(Account.showing()))
                .offering(ReferenceTable.operations(Transfers.ENROLLMENTS, Account.OWN));
        return new WrappedPack(inner) {
            @Override
            public Duties duties() {
                return duties;
            }
        };
    }
}
