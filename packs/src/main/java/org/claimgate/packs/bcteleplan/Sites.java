package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.review.Reviewed;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.engine.text.Zeros;

/** What is kept of each data centre: its last sequence number, and its last VS1 record. */
final class Sites {
    private static final Key SITES = Key.of("site");
    private static final int LAST_NUMBER = 9_999_999;
    private static final int PAGE = 500;

    private static final Parameter CENTRE =
            Parameter.text("dataCentre", "Data centre", 5).required();
    private static final List<String> COLUMNS = List.of(
            "dataCentre",
            "name",
            "vendorNumber",
            "company",
            "software",
            "version",
            "installed",
            "phone",
            "lastSent",
            "lastSequence");

    private Sites() {}

    /** The sequence number that follows one; the first, after none. */
    static String after(String sequence) {
        return sequence((sequence.isEmpty() ? 0 : Long.parseLong(sequence)) % LAST_NUMBER + 1);
    }

    static String sequence(long number) {
        return Zeros.lastDigits(number, 7);
    }

    static void lock(Register register, String centre) {
        register.lock("site " + centre);
    }

    /** Checks a sound file against its locked site and the vendors, and moves the site on if it passes. */
    static void admit(Reviewed file, Office office, LocalDate today) {
        Fields header = file.fields();
        String centre = header.text("dataCentre");
        String expected = next(office.register(), centre);
        if (!header.text("sequence").equals(expected)) {
            file.report(Edit.SEQUENCE_START.finding(
                    "The file starts with " + header.text("sequence") + ", but the next sequence number of " + centre
                            + " is " + expected + ".",
                    Location.FILE));
        }
        String vendor = header.text("vendorNumber");
        Optional<Fields> registered = Registries.VENDORS.row(office, today, vendor);
        if (!Registries.VENDORS.isLoaded(office)) {
            file.notRun(Edit.VENDOR_APPROVED.info(), Registries.VENDORS.notLoaded());
        } else if (registered.isEmpty()
                || (office.usage() == Usage.PRODUCTION && !Registries.flag(registered.get(), "certified"))) {
            file.report(Edit.VENDOR_APPROVED.finding(
                    "The vendor " + PartnerText.quote(vendor) + " is not "
                            + (registered.isEmpty() ? "registered." : "certified for production."),
                    Location.FILE));
        }
        if (file.accepted()) {
            office.register().put(SITES.plus(centre), header.plus("lastSent", today.toString()));
        }
    }

    static List<Operation> operations() {
        return List.of(
                Operation.named(
                                "show-sequence",
                                "Show the next sequence number",
                                "The one that a centre's next file starts with.")
                        .by(Role.SUBMITTER, Role.ANALYST, Role.ADMIN)
                        .takes(CENTRE)
                        .reads(Sites::show),
                Operation.named(
                                "set-sequence",
                                "Set the next sequence number",
                                "For a centre that comes from another system, or has lost count.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(
                                CENTRE,
                                Parameter.of("next", "Next sequence number", Parameter.Type.NUMBER, 7)
                                        .required())
                        .changes(Sites::set),
                Operation.named("list-sites", "List the sites", "With the software that each last used.")
                        .by(Role.ANALYST, Role.ADMIN)
                        .takes(Parameter.text("vendor", "Vendor number", 5), Page.CURSOR)
                        .reads(Sites::list));
    }

    private static String next(Register register, String centre) {
        return after(register.get(SITES.plus(centre)).orElse(Fields.NONE).text("lastSequence"));
    }

    private static Outcome show(Operation.Call call) {
        String centre = call.input().text(CENTRE.name());
        if (!call.operator().isStaff()
                && !call.operator().enrolled().senderIds().contains(centre)) {
            throw Refusal.notFound("data centre");
        }
        String next = next(call.register(), centre);
        return Outcome.of("The next file of " + centre + " starts with " + next + ".")
                .with(Fields.NONE.plus("next", next));
    }

    private static Outcome set(Operation.Call call) {
        String centre = call.input().text(CENTRE.name());
        long next = Long.parseLong(call.input().text("next"));
        if (!centre.matches("[A-Z][0-9]{4}")) {
            throw Refusal.badField(CENTRE.name(), "A data centre is a capital letter and four digits.");
        } else if (next == 0) {
            throw Refusal.badField("next", "Sequence numbers start at 1.");
        }
        lock(call.register(), centre);
        Fields site = call.register().get(SITES.plus(centre)).orElse(Fields.NONE.plus("dataCentre", centre));
        call.register().put(SITES.plus(centre), site.plus("lastSequence", sequence(next - 1)));
        return show(call);
    }

    private static Outcome list(Operation.Call call) {
        String vendor = call.input().text("vendor");
        Stream<Register.Item> sites = call.register()
                .under(SITES, Page.start(call))
                .filter(site -> vendor.isEmpty() || vendor.equals(site.fields().text("vendorNumber")));
        Page<Register.Item> page = Page.of(sites, PAGE, Register.Item::key);
        call.office()
                .reference()
                .prefetch(page.items().stream()
                        .map(site -> Registries.CENTRES.key(site.key().part(1)))
                        .toList());
        List<Fields> rows = page.items().stream()
                .map(site -> site.fields()
                        .plus(
                                "name",
                                Registries.name(
                                        Registries.CENTRES,
                                        call.office(),
                                        site.key().part(1))))
                .toList();
        Outcome shown = Outcome.of("Sites listed: " + rows.size() + ".")
                .with(Outcome.Table.of("sites", "Sites", COLUMNS, rows));
        return page.leadOn(shown, "list-sites", call);
    }
}
