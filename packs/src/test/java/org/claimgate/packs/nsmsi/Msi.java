package org.claimgate.packs.nsmsi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.codes.Luhn;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Sender;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.InMemoryDirectory;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.flatfile.FlatFormat;

/** The pack with the demo's data in memory, and batches for it. */
final class Msi {
    static final DefinedPack PACK =
            PackCatalog.of(null).draft("ns-msi", "settings: {eLink: {hashRounds: 1000, failedLogOns: 3}}");
    static final FlatFormat FORMAT = FlatFormat.of(PACK.definition());
    static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    static final Sender CLINIC = DEMO.partner().asSender();

    final Rehearsal gateway = new Rehearsal(PACK).withTablesOf(DEMO);
    private int batches = 10;

    Msi() {
        Coverage medicare = new Coverage("NS-MC", LocalDate.parse("2020-01-01"), null);
        gateway.directory()
                .with(InMemoryDirectory.member("9900000011", "Comeau-Vail", "Isolde", "1984-03-17", "18", medicare))
                .with(InMemoryDirectory.member("9900000029", "MacAuliffe", "Torin", "1957-11-02", "18", medicare));
    }

    static String id(int sequence) {
        return "NSD2026%07d%d".formatted(sequence, Luhn.checkDigit(Integer.toString(sequence)));
    }

    /** A record with changes written as {@code field=columns field=columns}. */
    static Draft record(String type, int sequence, String changes) {
        return changed(
                FORMAT.type(type)
                        .draft()
                        .set("submitter", "NSD")
                        .set("year", 2026)
                        .set("sequence", sequence)
                        .set("checkDigit", Luhn.checkDigit(Integer.toString(sequence))),
                changes);
    }

    /** An office visit of 17 units. */
    static Draft visit(int sequence, String changes) {
        return changed(
                record(
                        "encounter",
                        sequence,
                        "providerType=PH providerNumber=900001 specialty=GENP healthCard=9900000011"
                                + " birthDate=19840317 service=99.01 serviceDate=20260112 diagnosis1=4019 facility=700001 location=OFFC"
                                + " arrangement=9000001 chart=CH1 claimedAmount=000099900"),
                changes);
    }

    static Draft again(int sequence) {
        return record("supportingText", sequence, "action=R lines.1=PLEASE-REVIEW");
    }

    static Draft delete(int sequence) {
        return record("deletion", sequence, "action=D");
    }

    /** The next batch, with each record as a transaction unless it has a later record sequence. */
    String batch(Draft... records) {
        int number = ++batches;
        long transactions = Stream.of(records)
                .filter(record -> record.text().startsWith("0001", 24))
                .count();
        return "2NSD%06d20260116093000CGT1         CIP103\r\n".formatted(number)
                + Stream.of(records).map(record -> record.text() + "\r\n").collect(Collectors.joining())
                + "4NSD%06d%05d%08d\r\n".formatted(number, transactions, records.length);
    }

    Verdict send(Draft... records) {
        return send(batch(records));
    }

    Verdict send(String file) {
        return gateway.send(CLINIC, "claims.txt", bytes(file));
    }

    void load(String table, String csv) {
        gateway.call(Rehearsal.ADMIN, "load-" + table, Map.of(), bytes(csv));
    }

    Outcome analyst(String operation, Map<String, String> input) {
        return gateway.call(Rehearsal.ANALYST, operation, input);
    }

    /** The last file of a kind in the mailbox. */
    String mail(String kind) {
        return gateway.mailbox(CLINIC.partner()).stream()
                .filter(letter -> letter.response().kind().equals(kind))
                .reduce((older, newer) -> newer)
                .map(Rehearsal.Letter::text)
                .orElse("");
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static List<String> statuses(Verdict verdict) {
        return String.join("", verdict.responses().values())
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(10))
                .toList();
    }

    /** Each adjudication record as its tag, action, outcome, result action, units and codes. */
    static List<String> outcomes(String response) {
        return response.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> {
                    FlatRecord record = FORMAT.table("responses").read(bytes(line));
                    assertThat(FORMAT.table("responses").check(record)).isEmpty();
                    return (record.text("tag") + " " + record.text("action") + record.text("outcome")
                                    + record.text("resultAction") + " " + record.text("approvedUnits") + " "
                                    + String.join(",", record.fields().texts("explanations")))
                            .strip();
                })
                .toList();
    }

    private static Draft changed(Draft draft, String changes) {
        for (String change : changes.isEmpty() ? new String[0] : changes.split(" ")) {
            draft.raw(change.substring(0, change.indexOf('=')), change.substring(change.indexOf('=') + 1));
        }
        return draft;
    }
}
