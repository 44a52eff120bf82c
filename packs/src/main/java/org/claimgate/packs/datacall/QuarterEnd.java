package org.claimgate.packs.datacall;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.claimgate.engine.ledger.Total;
import org.claimgate.engine.ledger.Totals;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** The third stage of editing: a group's quarter over all its data providers. It rejects nothing. */
record QuarterEnd(DataCall programme) {

    private static final Shape SUMMARY = Shape.of("asOf", "due", "providers", "files", "elementsOverTolerance");
    private static final Shape VALUE = Shape.of("value", "records", "percent");

    Operation operation() {
        return Asked.operation(
                        "show-quarter-end",
                        "Show the quarter-end validation",
                        "A carrier group's quarter as it stood on a day: totals, quality and distributions. A data provider sees its own part.")
                .takes(Parameter.of("asOf", "As of (today if left out)", Parameter.Type.DATE))
                .reads(this::report);
    }

    private Outcome report(Operation.Call call) {
        Asked asked = Asked.of(call);
        LocalDate day = call.input().date("asOf").orElse(call.today());
        List<Filing> files = Filing.all(call, asked.group(), asked.quarter())
                .filter(filing -> filing.standsOn(day))
                .toList();
        List<Outcome.Table> tables = new ArrayList<>();
        long overTolerance = 0;
        for (Aggregate aggregate : programme.aggregates()) {
            Tally tally = new Tally();
            files.stream()
                    .filter(filing -> filing.control().kind().equals(aggregate.kind()))
                    .forEach(filing -> tally.add(Tally.of(filing.quality())));
            Quality quality = new Quality(programme.settings().elements(aggregate.kind()), tally, false);
            overTolerance += quality.overTolerance();
            Key accounts = Aggregate.accounts(asked.group(), asked.quarter().toString(), aggregate.kind());
            tables.addAll(
                    tables(aggregate, quality, Totals.asOf(call.register(), accounts, day, call.operator()::sees)));
        }
        Outcome outcome = Outcome.of("Carrier group " + asked.group() + ", " + asked.quarter() + ", as of " + day + ".")
                .with(SUMMARY.with(
                        day.toString(),
                        asked.quarter().due().toString(),
                        Long.toString(
                                files.stream().map(Filing::partner).distinct().count()),
                        Integer.toString(files.size()),
                        Long.toString(overTolerance)))
                .then("List its files", "list-files", asked.input());
        return FileOperations.with(outcome, tables);
    }

    /** Where a programme has several kinds of record, each table's name starts with its kind. */
    private List<Outcome.Table> tables(Aggregate aggregate, Quality quality, Map<Key, Total> totals) {
        boolean alone = programme.aggregates().size() == 1;
        String name = alone ? "" : aggregate.kind() + "-";
        String title = alone ? "" : "Of " + aggregate.kind() + " records: ";
        Total all = values(totals, Aggregate.ALL).getOrDefault(Aggregate.ALL, Total.ZERO);
        List<Outcome.Table> tables = new ArrayList<>();
        tables.add(Outcome.Table.of(
                name + "totals",
                title + "Records in force",
                columns(List.of("records"), aggregate, List.of()),
                List.of(withAmounts(Fields.NONE.plus("records", Long.toString(all.count())), aggregate, all))));
        if (quality.tally().records() > 0) {
            tables.addAll(quality.tables(name, title));
        }
        for (Aggregate.Distribution distribution : aggregate.distributions()) {
            tables.add(Outcome.Table.of(
                            name + distribution.name(),
                            title + distribution.title(),
                            columns(VALUE.names(), aggregate, List.of("expected", "result")),
                            rows(aggregate, distribution, values(totals, distribution.name()), all.count()))
                    .charting("records"));
        }
        return tables;
    }

    private List<Fields> rows(
            Aggregate aggregate, Aggregate.Distribution distribution, Map<String, Total> values, long all) {
        Map<String, CallSettings.Expected> expectations = programme.settings().expected(distribution.name());
        if (all > 0) {
            expectations.keySet().forEach(value -> values.putIfAbsent(value, Total.ZERO));
        }
        long most = values.values().stream().mapToLong(Total::count).max().orElse(0);
        List<Fields> rows = new ArrayList<>();
        values.forEach((value, total) -> {
            Share share = new Share(total.count(), all);
            Fields row =
                    withAmounts(VALUE.with(value, Long.toString(total.count()), share.percent()), aggregate, total);
            CallSettings.Expected expected = expectations.get(value);
            if (expected != null) {
                boolean met = expected.most()
                        ? total.count() == most
                        : share.compareTo(expected.from()) >= 0 && !share.exceeds(expected.to());
                row = row.plus("expected", expected.describe()).plus("result", met ? "pass" : "fail");
            }
            rows.add(row);
        });
        return rows;
    }

    private static Map<String, Total> values(Map<Key, Total> totals, String distribution) {
        Map<String, Total> values = new TreeMap<>();
        totals.forEach((account, total) -> {
            int last = account.parts().size() - 1;
            if (account.part(last - 1).equals(distribution)) {
                values.put(account.part(last), total);
            }
        });
        return values;
    }

    private static List<String> columns(List<String> first, Aggregate aggregate, List<String> last) {
        return Stream.of(first, aggregate.amounts(), last).flatMap(List::stream).toList();
    }

    private static Fields withAmounts(Fields row, Aggregate aggregate, Total total) {
        Fields wider = row;
        for (String name : aggregate.amounts()) {
            BigDecimal sum = total.amount(name);
            wider = wider.plus(name, sum.setScale(Math.max(2, sum.scale())).toPlainString());
        }
        return wider;
    }
}
