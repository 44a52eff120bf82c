package org.claimgate.portal.delivery;

import jakarta.inject.Singleton;
import org.claimgate.portal.api.Catalog;
import org.claimgate.portal.api.Partner;
import org.claimgate.portal.api.Refusal;
import org.claimgate.portal.form.Form;

/** Tells whose settings a page shows: a submitter's own, or those of the partner that an admin has picked. */
@Singleton
final class Owners {
    private final Catalog catalog;

    Owners(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The first partner, if the form names none. The form then names it. */
    Partner of(Form form) {
        String wanted = form.text("partner");
        Partner owner = catalog.partners().stream()
                .filter(partner -> wanted == null || partner.id().equals(wanted))
                .findFirst()
                .orElseThrow(() -> new Refusal(404, "No such partner is enrolled."));
        form.set("partner", owner.id());
        return owner;
    }
}
