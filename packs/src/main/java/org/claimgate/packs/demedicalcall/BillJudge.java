package org.claimgate.packs.demedicalcall;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.packs.datacall.CallJudge;
import org.claimgate.packs.datacall.Control;
import org.claimgate.packs.datacall.DataCall;
import org.claimgate.packs.flatfile.FlatFile;

/** Delaware's edits that look beyond one line: at its bill, or at the whole file. */
final class BillJudge extends CallJudge {

    /** The variable that tells rules whether a line's bill has a compounding fee. */
    static final String COMPOUND = "compoundBill";

    private static final RuleInfo HEADER = RuleInfo.warning(
            "bill-header",
            4,
            "The header fields are the same on all lines of a bill.",
            "Repeat the bill's header on each of its lines.");
    private static final RuleInfo ALWAYS_MISSING = RuleInfo.warning(
            "missing-on-every-record",
            4,
            "Neither the modifier nor the secondary diagnosis is missing on every record.",
            "Check that the source system extracts this field.");
    private static final RuleInfo OUTSIDE_QUARTER = RuleInfo.warning(
            "outside-quarter",
            4,
            "A file's transactions are dated in its reporting quarter.",
            "Replace the file without them, and send them with the quarter of their transaction date.");
    private static final RuleInfo NAME_KIND = RuleInfo.error(
            "file-name-kind",
            1,
            "A name starts with MK for key changes, and with MC for bill lines.",
            "Rename the file.");

    static final List<RuleInfo> RULES = List.of(HEADER, ALWAYS_MISSING, OUTSIDE_QUARTER, NAME_KIND);

    private static final String LINE = "billLine";
    private static final String COMPOUNDING_FEE = "S9430";
    private static final List<String> HEADER_FIELDS = List.of(
            "policyNumber",
            "policyEffectiveDate",
            "jurisdictionState",
            "gender",
            "birthYear",
            "accidentDate",
            "serviceFromDate",
            "serviceToDate",
            "providerTaxonomy",
            "providerId",
            "providerZip",
            "networkService",
            "placeOfService");
    private static final int MOST_LINES_HELD = 1000;
    private static final int MOST_BILLS_KNOWN = 10_000;

    /** The header of the first original of a bill, and whether the bill has had a compounding fee. */
    private static final class Bill {
        private List<String> header = List.of();
        private long line;
        private boolean isCompound;
    }

    private final CodeEdits codes;
    private final List<FlatRecord> held = new ArrayList<>();
    private final Map<String, Bill> bills = new LinkedHashMap<>();
    private final Set<String> neverSeen = new TreeSet<>(Set.of("modifiers", "secondaryDiagnosis"));
    private String billKey = "";
    private Bill bill = new Bill();
    private boolean hasTrackedLines;

    BillJudge(FlatFile file, DataCall call) {
        super(file, call);
        codes = new CodeEdits(file.judging(), results);
        file.scope().bind(COMPOUND, false);
    }

    /** A bill's neighbouring lines are held back, since its compounding fee may follow the ingredients. */
    @Override
    protected void data(FlatRecord record) {
        if (!record.is(LINE)) {
            release();
            judge(record);
            return;
        }
        String key = record.sent("carrierCode") + "\n" + record.sent("claimNumber") + "\n" + record.sent("billId");
        if (!key.equals(billKey) || held.size() >= MOST_LINES_HELD) {
            release();
            billKey = key;
            bill = bills.computeIfAbsent(key, absent -> new Bill());
            if (bills.size() > MOST_BILLS_KNOWN) {
                bills.remove(bills.keySet().iterator().next());
            }
        }
        bill.isCompound |= record.sent("paidProcedureCode").equals(COMPOUNDING_FEE);
        held.add(record);
    }

    @Override
    protected boolean isTracked(FlatRecord record) {
        return !record.is(LINE) || !record.sent("transactionCode").equals(LineVersions.CANCELLATION);
    }

    @Override
    protected void edit(FlatRecord record, Consumer<Finding> findings) {
        if (!record.is(LINE)) {
            return;
        }
        if (!isReturned()) {
            compareHeader(record, findings);
        }
        if (isTracked(record)) {
            hasTrackedLines = true;
            neverSeen.removeIf(record::has);
            codes.check(record, findings);
        }
    }

    @Override
    protected void endOfData() {
        release();
        if (hasTrackedLines && ALWAYS_MISSING.snip() <= file.judging().snip()) {
            FlatRecord none = file.layouts().type(LINE).absent();
            neverSeen.forEach(field -> results.add(ALWAYS_MISSING.finding(
                    none.type().field(field).title() + " is missing on every record.", none.location(field))));
        }
    }

    @Override
    protected void checkControl(Control control, FlatRecord record) {
        boolean changesKeys = control.kind().equals(DataCall.KEY_CHANGE);
        boolean saysSo = file.judging().submission().fileName().startsWith("MK");
        if (!control.kind().isEmpty() && changesKeys != saysSo) {
            results.add(NAME_KIND.finding(
                    "The file holds "
                            + (changesKeys
                                    ? "key changes, so its name must start with MK."
                                    : "bill lines, so its name must start with MC."),
                    Location.FILE));
        }
        long outside = quarters().entrySet().stream()
                .filter(quarter -> !quarter.getKey().equals(control.quarter()))
                .mapToLong(Map.Entry::getValue)
                .sum();
        if (outside > 0 && OUTSIDE_QUARTER.snip() <= file.judging().snip()) {
            results.add(record.finding(
                    OUTSIDE_QUARTER, "quarter", "Records dated outside " + control.quarter() + ": " + outside + "."));
        }
    }

    private void release() {
        file.scope().bind(COMPOUND, bill.isCompound);
        held.forEach(this::judge);
        held.clear();
    }

    /** A cancellation or replacement may be there to change the header, so originals after it start afresh. */
    private void compareHeader(FlatRecord record, Consumer<Finding> findings) {
        if (!record.sent("transactionCode").equals(LineVersions.ORIGINAL)
                || HEADER.snip() > file.judging().snip()) {
            bill.header = List.of();
        } else if (bill.header.isEmpty()) {
            bill.header = HEADER_FIELDS.stream().map(record::sent).toList();
            bill.line = record.line();
        } else {
            for (int i = 0; i < HEADER_FIELDS.size(); i++) {
                String field = HEADER_FIELDS.get(i);
                if (!record.sent(field).equals(bill.header.get(i))) {
                    findings.accept(record.finding(
                            HEADER,
                            field,
                            record.type().field(field).title() + " is " + PartnerText.quote(record.sent(field))
                                    + ", but " + PartnerText.quote(bill.header.get(i)) + " at line " + bill.line
                                    + " of the same bill."));
                }
            }
        }
    }
}
