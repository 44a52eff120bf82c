package org.claimgate.packs.bcteleplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.InMemoryDirectory;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.flatfile.FlatFormat;

/** The pack with the demo's data, and a data centre that numbers its records. */
final class Province {
    static final DefinedPack PACK = PackCatalog.of(null).pack("bc-teleplan");
    static final FlatFormat FORMAT = FlatFormat.of(PACK.definition());
    static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    static final Sender BUREAU = DEMO.partner().asSender();
    static final String MAREN = "9100001018";
    static final String ARJUN = "9100002002";

    /** Covered through 2025 only. */
    static final String LAPSED = "9698658215";

    final Rehearsal gateway = new Rehearsal(PACK);
    String centre = "D0001";
    String next = "0000001";
    Sender sender = BUREAU;

    Province() {
        gateway.withTablesOf(DEMO);
        load(
                "pay-calendar",
                "cut_off,payment_date\n2026-01-20,2026-01-30\n2026-02-03,2026-02-13\n2026-02-18,2026-02-27");
        Coverage open = new Coverage("BC-MSP", LocalDate.of(2020, 1, 1), null);
        gateway.directory()
                .with(InMemoryDirectory.member(MAREN, "Thornquist", "Maren", "1984-03-12", "18", open))
                .with(InMemoryDirectory.member(ARJUN, "Dhaliwood", "Arjun", "1971-09-30", "18", open))
                .with(InMemoryDirectory.member("9100003004", "Quennell", "Odile", "1956-06-05", "18", open))
                .with(InMemoryDirectory.member(
                        LAPSED,
                        "Thériault",
                        "Mona",
                        "1990-01-01",
                        "18",
                        new Coverage("BC-MSP", LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31))));
    }

    static Draft vendor() {
        return with(
                draft("vendor"),
                "vendorNumber",
                "V0001",
                "software",
                "TIDEPOOL",
                "version",
                "V400.B 01",
                "installed",
                "2004-06-28",
                "company",
                "TIDEPOOL",
                "phone",
                "(250) 123-4567");
    }

    /** A sound claim, with some fields changed. */
    static Draft claim(String... changes) {
        return with(
                with(
                        draft("claim"),
                        "payee",
                        "80001",
                        "practitioner",
                        "70001",
                        "registration",
                        MAREN,
                        "nameVerify",
                        "M TH",
                        "units",
                        "1",
                        "feeItem",
                        "00100",
                        "billed",
                        "35.50",
                        "serviceDate",
                        "2026-01-12",
                        "diagnosis",
                        "250",
                        "location",
                        "L"),
                changes);
    }

    static Draft debit(String centre, String sequence) {
        return claim(
                "submissionCode", "E", "correspondence", "N", "originalCentre", centre, "originalSequence", sequence);
    }

    static Draft note(String... changes) {
        return with(
                with(draft("note"), "payee", "80001", "practitioner", "70001", "noteType", "A", "text", "WHY"),
                changes);
    }

    static Draft request(String... changes) {
        return with(
                with(draft("eligibilityRequest"), "payee", "80001", "registration", MAREN, "nameVerify", "M TH"),
                changes);
    }

    /** Reads a file for a centre, whose records must all be sound and be counted by its VTC. */
    static List<FlatRecord> read(String file) {
        Layouts layouts = FORMAT.table("responses");
        List<FlatRecord> records = Stream.of(file.split("\r\n"))
                .map(line -> layouts.read(line.getBytes(StandardCharsets.US_ASCII)))
                .toList();
        assertThat(records).flatMap(layouts::check).isEmpty();
        Fields control = records.get(records.size() - 1).fields();
        assertThat(control.text("total")).isEqualTo(Integer.toString(records.size()));
        assertThat(control.groups("groups"))
                .hasSize(6)
                .allSatisfy(group -> assertThat(records)
                        .filteredOn(record -> record.text().startsWith(group.text("letter")))
                        .hasSize(Integer.parseInt(group.text("count"))));
        return records;
    }

    static List<FlatRecord> only(List<FlatRecord> records, String... types) {
        return records.stream()
                .filter(record -> List.of(types).contains(record.text("type")))
                .toList();
    }

    /** Some fields of each record, joined by blanks. */
    static List<String> shown(List<FlatRecord> records, String... fields) {
        return records.stream()
                .map(record -> Stream.of(fields)
                        .map(record::text)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    /** A VS1 and these records, numbered from the next sequence number. */
    String file(Draft... records) {
        StringBuilder file = new StringBuilder();
        for (Draft record :
                Stream.concat(Stream.of(vendor()), Stream.of(records)).toList()) {
            file.append(record.set("dataCentre", centre).set("sequence", next).text())
                    .append("\r\n");
            next = Sites.after(next);
        }
        return file.toString();
    }

    Verdict send(Draft... records) {
        return send(file(records));
    }

    Verdict send(String file) {
        return gateway.send(sender, "claims.txt", file.getBytes(StandardCharsets.UTF_8));
    }

    void load(String table, String csv) {
        gateway.call(Rehearsal.ADMIN, "load-" + table, Map.of(), csv.getBytes(StandardCharsets.UTF_8));
    }

    Outcome staff(String operation, String... input) {
        return call(Rehearsal.ANALYST, operation, input);
    }

    Outcome call(Operator operator, String operation, String... input) {
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < input.length; i += 2) {
            values.put(input[i], input[i + 1]);
        }
        return gateway.call(operator, operation, values);
    }

    void on(String day) {
        gateway.at(Instant.parse(day + "T20:00:00Z"));
    }

    /** Closes a period, and gives the last file that the sender got. */
    List<FlatRecord> close(String cutOff) {
        on(cutOff);
        staff("close-period", "cutOff", cutOff);
        return lastMail();
    }

    List<FlatRecord> lastMail() {
        List<Rehearsal.Letter> mail = gateway.mailbox(sender.partner());
        return read(mail.get(mail.size() - 1).text());
    }

    private static Draft draft(String type) {
        return FORMAT.type(type).draft();
    }

    private static Draft with(Draft draft, String... changes) {
        for (int i = 0; i < changes.length; i += 2) {
            draft.set(changes[i], changes[i + 1]);
        }
        return draft;
    }
}
