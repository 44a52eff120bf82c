package org.claimgate.packs.datacall;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Page;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;
import org.claimgate.packs.reference.ReferenceTable;

/** Submission tracking: a quarter's files, the quality of one, and who has yet to report. */
record FileOperations(CallSettings settings) {

    private static final int PAGE = 200;
    private static final Shape FILE = Shape.of(
            "file",
            "partner",
            "fileName",
            "identifier",
            "kind",
            "received",
            "processed",
            "returned",
            "state",
            "group",
            "year",
            "quarter");
    private static final Shape DUE =
            Shape.of("group", "partner", "year", "quarter", "due", "files", "lastReceived", "state");

    List<Operation> operations() {
        return List.of(
                Asked.operation(
                                "list-files",
                                "List a quarter's files",
                                "The accepted files of a carrier group, with those that were replaced.")
                        .takes(Page.CURSOR)
                        .reads(FileOperations::list),
                Asked.operation(
                                "show-file-quality",
                                "Show a file's quality",
                                "Quality tracking for one accepted file, against today's tolerances.")
                        .takes(Parameter.of("file", "File number", Parameter.Type.NUMBER)
                                .required())
                        .reads(this::quality),
                Operation.named(
                                "list-due-dates",
                                "List the due dates",
                                "When each quarter is due, and what each authorized data provider has sent for it.")
                        .by(Role.values())
                        .takes(Asked.YEAR, Parameter.text("group", "Carrier group code", 5))
                        .reads(FileOperations::dueDates));
    }

    static Outcome with(Outcome outcome, List<Outcome.Table> tables) {
        return new Outcome(outcome.message(), outcome.fields(), tables, outcome.actions(), outcome.download());
    }

    private static Outcome list(Operation.Call call) {
        Asked asked = Asked.of(call);
        Page<Filing> page = Page.of(
                Filing.after(call, Filing.key(asked.group(), asked.quarter()), Page.start(call)), PAGE, Filing::key);
        Outcome outcome = Outcome.of("Files of carrier group " + asked.group() + " for " + asked.quarter() + ".")
                .with(Outcome.Table.of(
                                "files",
                                "Files",
                                FILE.names(),
                                page.items().stream().map(FileOperations::row).toList())
                        .opening("show-file-quality"));
        return page.leadOn(outcome, "list-files", call);
    }

    private Outcome quality(Operation.Call call) {
        Asked asked = Asked.of(call);
        long number = Long.parseLong(call.input().text("file"));
        Filing filing = Filing.all(call, asked.group(), asked.quarter())
                .filter(one -> one.submission() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("file"));
        Quality quality = new Quality(settings.elements(filing.control().kind()), Tally.of(filing.quality()), true);
        return with(
                Outcome.of("Elements over their tolerance: " + quality.overTolerance() + ".")
                        .with(row(filing)),
                quality.tables("", ""));
    }

    private static Fields row(Filing filing) {
        Control control = filing.control();
        return FILE.with(
                Long.toString(filing.submission()),
                filing.partner(),
                filing.fileName(),
                control.identifier(),
                control.kind(),
                filing.received().toString(),
                Long.toString(Tally.of(filing.quality()).records()),
                Long.toString(filing.returned()),
                filing.undone().map(day -> "undone on " + day).orElse(control.deletes() ? "deletion" : "in force"),
                control.group(),
                Integer.toString(control.quarter().year()),
                Integer.toString(control.quarter().number()));
    }

    private static Outcome dueDates(Operation.Call call) {
        int year = Asked.year(call);
        String group = call.input().text("group");
        List<Quarter> quarters = IntStream.rangeClosed(1, 4)
                .mapToObj(number -> new Quarter(year, number))
                .toList();
        List<Fields> rows = Authority.PROVIDERS
                .all(call.office())
                .filter(row -> call.operator().sees(row.text("partner"))
                        && (group.isEmpty() || group.equals(Authority.group(row))))
                .flatMap(row -> quarters.stream()
                        .filter(quarter -> covers(row, quarter))
                        .map(quarter -> due(call, row, quarter)))
                .distinct()
                .limit(Outcome.MAX_ROWS + 1L)
                .toList();
        if (rows.size() > Outcome.MAX_ROWS) {
            throw Refusal.badField("group", "There are more than " + Outcome.MAX_ROWS + " rows. Name a carrier group.");
        }
        String dates = quarters.stream()
                .map(quarter -> quarter + " on " + quarter.due())
                .collect(Collectors.joining(", ", "Due: ", "."));
        return Outcome.of(
                        Authority.PROVIDERS.isLoaded(call.office())
                                ? dates
                                : dates + " " + Authority.PROVIDERS.notLoaded())
                .with(Outcome.Table.of("quarters", "Data providers", DUE.names(), rows)
                        .opening("list-files"));
    }

    private static boolean covers(Fields provider, Quarter quarter) {
        return provider.date(ReferenceTable.FROM.name())
                        .filter(quarter.lastDay()::isBefore)
                        .isEmpty()
                && provider.date(ReferenceTable.TO.name())
                        .filter(quarter.firstDay()::isAfter)
                        .isEmpty();
    }

    /** A replacement corrects data that has come, so it does not make a quarter late. */
    private static Fields due(Operation.Call call, Fields provider, Quarter quarter) {
        String group = Authority.group(provider);
        Key own = Filing.key(group, quarter).plus(provider.text("partner"));
        List<Filing> sent = Filing.after(call, own, own)
                .filter(filing -> !filing.control().kind().equals(DataCall.KEY_CHANGE))
                .toList();
        long standing =
                sent.stream().filter(filing -> filing.standsOn(call.today())).count();
        boolean late = sent.stream()
                .anyMatch(filing ->
                        !filing.control().replaces() && filing.received().isAfter(quarter.due()));
        String state;
        if (standing > 0) {
            state = late ? "received late" : "received";
        } else if (call.today().isAfter(quarter.due())) {
            state = "overdue";
        } else {
            state = call.today().isAfter(quarter.lastDay()) ? "due" : "not yet due";
        }
        return DUE.with(
                group,
                provider.text("partner"),
                Integer.toString(quarter.year()),
                Integer.toString(quarter.number()),
                quarter.due().toString(),
                Long.toString(standing),
                sent.stream()
                        .map(Filing::received)
                        .max(Comparator.naturalOrder())
                        .map(LocalDate::toString)
                        .orElse(""),
                state);
    }
}
