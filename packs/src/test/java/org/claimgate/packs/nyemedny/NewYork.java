package org.claimgate.packs.nyemedny;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Coverage;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.pack.Sender;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Rehearsal;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;

/** A gateway with the demo's data, and a pharmacy that talks to it. Requests are written by hand, as the guide has them. */
final class NewYork {
    static final DefinedPack PACK = PackCatalog.of(null).pack("ny-emedny");
    static final Demo DEMO = Demo.of(PACK.definition()).orElseThrow();
    static final Sender PHARMACY = Rehearsal.partner("lantern", "DMO00990001", "00990002");
    static final String CIN = "NY00001A";
    static final String DRUG = "00000000101";
    static final String IXOPARIN = "00000000901";
    static final String JUNOFEN = "00000001001";

    /** Each segment's id and its fields. The first two belong to the whole transmission. */
    private static final List<String> SEGMENTS = List.of(
            "01 C4 C5 2C CA",
            "04 C2 C3 C9",
            "07 EM D2 E1 D7 C8 D5 D6 D8 DE DF DK E7 D3 EK EU EV DJ",
            "03 2E DL EZ DB",
            "05 4C 5C 6C 7C HB HC DV",
            "08 7E E4 E6",
            "11 DQ DX DN",
            "12 PA PB PC PD",
            "10 EF");

    private static final String CLAIM = "bin=004740 version=51 code=B1 pcn=YAB1234DMO qualifier=05 pharmacy=00990001"
            + " date=20260120 C4=19610315 C5=2 C2=NY00001A C3=01 EM=1 D2=0000001 E1=03 D7=00000000101 D5=030 D6=1 D8=0"
            + " DE=20260101 DF=05 E7=0000030000 D3=00 EK=EEEEEEEE EZ=05 DB=00880001 DQ=0000250{";
    private static final Map<String, String> SEGMENTS_OF = Map.of("E1", "04", "B2", "07", "P2", "07", "N2", "07");

    private static final Rehearsal LOADED = new Rehearsal(PACK).withTablesOf(DEMO);

    final Rehearsal gateway = new Rehearsal(PACK).withTablesOf(LOADED);

    /** A response, with the findings behind it. */
    record Reply(String text, Verdict verdict) {
        String header() {
            return text.substring(0, 31);
        }

        List<String> all(String id) {
            return Stream.of(text.split("[\u001c-\u001e\u0003]"))
                    .skip(1)
                    .filter(field -> field.startsWith(id))
                    .map(field -> field.substring(2))
                    .toList();
        }

        String field(String id) {
            return all(id).stream().findFirst().orElse("");
        }

        Reply claim(int number) {
            return new Reply(text.split("\u001d")[number], verdict);
        }

        /** Such as "C 002 NN", "C 002 NN NO CLAIM TO FA", "A 021" or "R 13 717". */
        String brief() {
            String detail = field("FQ");
            String codes = field("AN").equals("R") ? detail : detail.substring(0, Math.min(6, detail.length()));
            return String.join(" ", field("AN"), String.join(",", all("FB")), codes, field("F3"))
                    .strip()
                    .replaceAll(" +", " ");
        }
    }

    NewYork() {
        new String(DEMO.members().get(0).bytes(), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .forEach(line -> {
                    String[] cells = line.split(",");
                    member(cells[0], cells[3], cells[4], cells[6]);
                });
    }

    NewYork member(String cin, String born, String sex, String coveredFrom) {
        List<Coverage> coverage = List.of(new Coverage("NY-MEDICAID", LocalDate.parse(coveredFrom), null));
        gateway.directory()
                .with(new Member(
                        cin,
                        "Ashgrove",
                        "Ines",
                        "",
                        "",
                        LocalDate.parse(born),
                        sex,
                        "18",
                        "",
                        null,
                        coverage,
                        List.of(),
                        null,
                        Map.of()));
        return this;
    }

    /** Loads one row, written as "cin=NY00001A facility=in-state". */
    NewYork row(String table, String cells) {
        Map<String, String> row = values(cells);
        String csv = String.join(",", row.keySet()) + "\n" + String.join(",", row.values()) + "\n";
        gateway.call(
                Rehearsal.ADMIN, "load-" + table, Map.of("keepOthers", "true"), csv.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    NewYork recipient(String cells) {
        return row("recipients", "cin=" + CIN + " card_sequence=01 " + cells);
    }

    NewYork on(String day) {
        gateway.at(Instant.parse(day + "T15:00:00Z"));
        return this;
    }

    /** One transmission, with a claim for each argument: the usual one with changes such as "D5=400 EK=". */
    Reply ask(String... claims) {
        Verdict verdict = gateway.ask(PHARMACY, transmission(claims).getBytes(StandardCharsets.ISO_8859_1));
        return new Reply(String.join("", verdict.responses().values()), verdict);
    }

    String brief(String claim) {
        return ask(claim).brief();
    }

    Outcome call(String operation, String input) {
        return gateway.call(Rehearsal.ANALYST, operation, values(input));
    }

    String unitsUsed() {
        return call("show-drug-history", "member=" + CIN).fields().text("unitsUsed");
    }

    /** The event and the payable amount of each row. */
    List<String> cycle(String day) {
        return new String(Rehearsal.bytes(call("export-cycle", "day=" + day)), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.replaceFirst(",.*,", " "))
                .toList();
    }

    static String transmission(String... claims) {
        Map<String, String> first = values(CLAIM + " " + claims[0]);
        StringBuilder text = new StringBuilder(String.format(
                "%s%s%s%-10s%1s%s%-15s%s%10s",
                first.get("bin"),
                first.get("version"),
                first.get("code"),
                first.get("pcn"),
                first.getOrDefault("count", "" + claims.length),
                first.get("qualifier"),
                first.get("pharmacy"),
                first.get("date"),
                ""));
        SEGMENTS.subList(0, 2).forEach(segment -> text.append(segment(segment, first)));
        for (String changes : claims) {
            Map<String, String> claim = values(CLAIM + " code=" + first.get("code") + " " + changes);
            text.append(claim.getOrDefault("GS", first.get("code").equals("E1") ? "" : "\u001d"));
            SEGMENTS.subList(2, SEGMENTS.size()).forEach(segment -> text.append(segment(segment, claim)));
        }
        return text.toString();
    }

    static Map<String, String> values(String pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        Stream.of(pairs.split(" "))
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> values.put(pair.split("=", 2)[0], pair.split("=", 2)[1]));
        return values;
    }

    private static String segment(String ids, Map<String, String> values) {
        String id = ids.substring(0, 2);
        String fields = Stream.of(ids.substring(3).split(" "))
                .filter(field -> !values.getOrDefault(field, "").isEmpty())
                .map(field -> "\u001c" + field + values.get(field).replace('_', ' '))
                .collect(Collectors.joining());
        boolean wanted = values.getOrDefault("segments", SEGMENTS_OF.getOrDefault(values.get("code"), id))
                .contains(id);
        return fields.isEmpty() || !wanted ? "" : "\u001e\u001cAM" + id + fields;
    }
}
