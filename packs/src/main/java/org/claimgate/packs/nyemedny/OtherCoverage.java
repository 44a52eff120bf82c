package org.claimgate.packs.nyemedny;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;

/** Charts 1 and 2 of section 2.10, from the setting {@code otherCoverage}. The first row that fits a claim decides. */
final class OtherCoverage {
    private static final String CAPTURE = "capture";
    private static final String AUTHORISE = "authorise";
    private static final List<String> AMOUNTS = List.of("none", "zero", "more");
    private static final int LAST_CODE = 8;

    /** What a row says: an edit rejects the claim, or else it may be captured, or only authorised. */
    record Outcome(Optional<Edit> rejection, boolean captures) {}

    private record Case(boolean onFile, int code, String amount, boolean ecca) {}

    private final Map<Case, Outcome> outcomes = new HashMap<>();

    OtherCoverage(Setting charts) {
        charts.only("onFile", "notOnFile");
        read(charts.get("onFile"), true);
        read(charts.get("notOnFile"), false);
    }

    /** A code that no chart has counts as 0, "not specified". */
    Outcome of(boolean onFile, Request request) {
        String amount = request.money()
                .otherPaid()
                .map(paid -> paid.signum() > 0 ? "more" : "zero")
                .orElse("none");
        int code = request.money().otherCoverage();
        return Objects.requireNonNull(
                outcomes.get(new Case(onFile, code > LAST_CODE ? 0 : code, amount, request.asksCapture())));
    }

    private void read(Setting chart, boolean onFile) {
        int before = outcomes.size();
        for (Setting row : chart.items()) {
            Outcome outcome =
                    outcome(row.only("codes", "amount", "ecca", "then").get("then"));
            for (Setting code : row.get("codes").items()) {
                for (Setting amount : row.get("amount").items()) {
                    for (boolean ecca : List.of(true, false)) {
                        if (row.get("ecca").flag(ecca) == ecca) {
                            outcomes.putIfAbsent(
                                    new Case(onFile, (int) code.number(0, LAST_CODE, 0), amount.oneOf(AMOUNTS), ecca),
                                    outcome);
                        }
                    }
                }
            }
        }
        if (outcomes.size() - before < (LAST_CODE + 1) * AMOUNTS.size() * 2) {
            throw chart.error("The chart must have a row for each code from 0 to 8, with each amount, ECCA or not.");
        }
    }

    private static Outcome outcome(Setting then) {
        List<String> known = Stream.concat(
                        Stream.of(CAPTURE, AUTHORISE),
                        Stream.of(Edit.values()).map(Edit::id).filter(id -> id.startsWith("other-")))
                .toList();
        String word = then.oneOf(known);
        boolean passes = word.equals(CAPTURE) || word.equals(AUTHORISE);
        return new Outcome(passes ? Optional.empty() : Optional.of(Edit.of(word)), !word.equals(AUTHORISE));
    }
}
