package org.claimgate.packs.nsmsi;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.reference.ReferenceTable;
import org.claimgate.table.Column;

/** The programme's loaded data. A cell that lists values separates them by blanks or semicolons. */
final class Tables {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s;]+");
    private static final Column<String> DESCRIPTION = Column.text("description");
    private static final Column<LocalDate> MODIFIED = Column.date("modified");
    private static final Column<LocalDate> FROM = ReferenceTable.FROM;
    private static final Column<LocalDate> TO = ReferenceTable.TO;

    static final ReferenceTable SUBMITTERS = new ReferenceTable(
            "submitters",
            "submitters",
            1,
            id("submitter"),
            id("partner"),
            Column.text("transaction_types"),
            Column.yesNo("suspended"));
    static final ReferenceTable SOFTWARE =
            new ReferenceTable("software", "accredited software products", 2, id("software"), id("version"), FROM, TO);
    static final ReferenceTable PROVIDERS = new ReferenceTable(
            "providers",
            "providers",
            2,
            id("provider_type"),
            id("provider_number"),
            Column.text("last_name"),
            Column.text("first_name"),
            Column.text("city"),
            Column.id("college_number"),
            Column.text("specialties"),
            FROM,
            TO,
            MODIFIED);
    static final ReferenceTable ARRANGEMENTS = new ReferenceTable(
            "business-arrangements",
            "business arrangements",
            1,
            id("arrangement"),
            id("provider_type"),
            id("provider_number"),
            Column.id("group_number"),
            id("submitter"),
            Column.yesNo("shadow"),
            Column.text("services"),
            FROM,
            TO);
    static final ReferenceTable SERVICES = new ReferenceTable(
            "services",
            "health services",
            1,
            id("service"),
            Column.id("unique_number"),
            Column.id("program"),
            Column.text("explicit_modifiers"),
            Column.text("implicit_modifiers"),
            Column.text("category"),
            DESCRIPTION,
            Column.text("alternate_wording"),
            Column.amount("unit_value").required(),
            Column.id("unit_type"),
            Column.id("fee_code"),
            Column.text("specialties"),
            Column.text("gender"),
            Column.amount("min_age"),
            Column.amount("max_age"),
            Column.text("needs"),
            Column.yesNo("hold"),
            Column.text("change"),
            FROM,
            TO,
            MODIFIED);
    static final ReferenceTable RATES = new ReferenceTable(
            "unit-rates",
            "unit rates",
            2,
            id("unit_type"),
            id("payer"),
            Column.amount("rate").required(),
            FROM,
            TO);
    static final ReferenceTable VARIABLES = new ReferenceTable(
            "compensation-variables",
            "compensation variables",
            1,
            id("variable"),
            DESCRIPTION,
            Column.percent("percent"),
            Column.text("total"),
            FROM,
            TO);
    static final ReferenceTable FACILITIES = new ReferenceTable(
            "facilities",
            "facilities",
            1,
            id("facility"),
            Column.id("location"),
            DESCRIPTION,
            Column.text("centres"),
            Column.text("services"),
            MODIFIED);
    static final ReferenceTable MODIFIER_TYPES = new ReferenceTable(
            "modifier-types", "modifier types", 1, id("type"), DESCRIPTION, Column.text("implicit"), MODIFIED);
    static final ReferenceTable MODIFIER_VALUES =
            new ReferenceTable("modifier-values", "modifier values", 2, id("type"), id("value"), DESCRIPTION, MODIFIED);
    static final ReferenceTable AUTHORIZATIONS = new ReferenceTable(
            "authorizations",
            "authorizations",
            1,
            id("authorization"),
            id("health_card"),
            Column.id("service"),
            FROM,
            TO);
    static final ReferenceTable PROGRAMS =
            new ReferenceTable("programs", "programs", 1, id("program"), DESCRIPTION, FROM, MODIFIED);
    static final ReferenceTable BULLETINS =
            new ReferenceTable("bulletins", "bulletins", 1, id("number"), Column.text("text"), MODIFIED);
    static final ReferenceTable DIAGNOSES = codes("diagnosis-codes");
    static final ReferenceTable INJURIES = codes("injury-codes");
    static final ReferenceTable SPECIALTIES = codes("specialties");
    static final ReferenceTable EXPLANATIONS = codes("explanation-codes");

    private Tables() {}

    static List<Operation> operations() {
        return ReferenceTable.operations(
                SUBMITTERS,
                SOFTWARE,
                PROVIDERS,
                ARRANGEMENTS,
                SERVICES,
                RATES,
                VARIABLES,
                FACILITIES,
                MODIFIER_TYPES,
                MODIFIER_VALUES,
                AUTHORIZATIONS,
                PROGRAMS,
                BULLETINS,
                DIAGNOSES,
                INJURIES,
                SPECIALTIES,
                EXPLANATIONS);
    }

    static List<String> listed(Fields row, String column) {
        return SEPARATOR
                .splitAsStream(row.text(column))
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** An empty cell allows every value. */
    static boolean allows(Fields row, String column, String value) {
        return row.text(column).isEmpty() || listed(row, column).contains(value);
    }

    static boolean isInForce(Fields row, LocalDate day) {
        return !row.date(FROM.name()).orElse(day).isAfter(day)
                && !row.date(TO.name()).orElse(day).isBefore(day);
    }

    static LocalDate from(Fields row) {
        return row.date(FROM.name()).orElse(LocalDate.MIN);
    }

    /** Whether a submitter ID is a partner's: by its enrolment, and by the table once that is loaded. */
    static boolean isOwn(Office office, Sender sender, String submitter) {
        return sender.senderIds().contains(submitter)
                && (!SUBMITTERS.isLoaded(office) || partnerOf(office, submitter).equals(Optional.of(sender.partner())));
    }

    static Optional<String> partnerOf(Office office, String submitter) {
        return SUBMITTERS.row(office, submitter).map(row -> row.text("partner"));
    }

    private static Column<String> id(String name) {
        return Column.id(name).required();
    }

    private static ReferenceTable codes(String name) {
        return new ReferenceTable(name, name.replace('-', ' '), 1, id("code"), DESCRIPTION, MODIFIED);
    }
}
