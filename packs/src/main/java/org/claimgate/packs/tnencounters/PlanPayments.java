package org.claimgate.packs.tnencounters;

import java.time.LocalDate;
import java.util.List;
import org.claimgate.engine.pack.Generating;
import org.claimgate.packs.hipaa.generate.Segments;
import org.claimgate.packs.hipaa.generate.Tailor;
import org.claimgate.x12.syntax.X12Dates;

/** Makes encounters of generated claims: the plan has paid each one, in a cycle of up to a week. */
final class PlanPayments implements Tailor {

    private static final int CYCLE_DAYS = 7;

    private final Generating request;
    private String member = "";
    private long claims;

    PlanPayments(Generating request) {
        this.request = request;
    }

    static LocalDate lastDay(Generating request) {
        return request.today().minusDays(2);
    }

    static LocalDate firstDay(Generating request) {
        return lastDay(request).minusDays(Math.min(request.count(), CYCLE_DAYS) - 1);
    }

    @Override
    public void level(String code, Segments level) {
        if (code.equals("22")) {
            level.set("SBR", 1, "S");
            member = "NM1*IL*1*" + level.get("NM1*IL", 3) + "*" + level.get("NM1*IL", 4) + "****MI*"
                    + level.get("NM1*IL", 9);
        }
    }

    @Override
    public void claim(Segments claim, List<Segments> lines) {
        LocalDate paid = paidOn(request, claims++);
        claim.add(
                "SBR*P*18*******HM",
                "AMT*D*" + claim.get("CLM", 2),
                "OI***Y***Y",
                member,
                "NM1*PR*2*CUMBERLAND FERN HEALTH*****PI*004",
                "DTP*573*D8*" + X12Dates.format(paid));
    }

    static LocalDate paidOn(Generating request, long index) {
        return lastDay(request).minusDays(index % CYCLE_DAYS);
    }
}
