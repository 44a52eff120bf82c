package org.claimgate.intake.partner;

import jakarta.inject.Singleton;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Callers;
import org.claimgate.platform.caller.Partner;
import org.claimgate.platform.caller.Partners;
import org.claimgate.platform.http.Problem;

/** Finds the partner that a route's path names. It blocks. */
@Singleton
public final class PartnerAccess {

    /** A partner, and the caller that may see it. */
    public record Access(Caller caller, Partner partner) {

        public String id() {
            return partner.id();
        }
    }

    private final Callers callers;
    private final Partners partners;

    PartnerAccess(Callers callers, Partners partners) {
        this.callers = callers;
        this.partners = partners;
    }

    /** A 404 if there is none, or if it is not the caller's to see. */
    public Access to(String id) {
        Caller caller = callers.await();
        return partners.byId(id)
                .await()
                .indefinitely()
                .filter(partner -> caller.sees(partner.id()))
                .map(partner -> new Access(caller, partner))
                .orElseThrow(() -> Problem.notFound("partner"));
    }
}
