package org.claimgate.packs.nsmsi;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.result.Fields;
import org.claimgate.packs.payrun.Adjustment;
import org.claimgate.packs.payrun.Assessment;
import org.claimgate.packs.payrun.PayPeriod;
import org.claimgate.packs.payrun.Statement;
import org.claimgate.packs.payrun.Totals;

/** One business arrangement's statement: its detail as section 5 lays it out, and as text of our own design. */
final class StatementFile {
    private static final String TEXT_LINE = "%-10s %-15s %4s %-8s %-6s %12s %13s %s";

    private final Office office;
    private final Statement statement;
    private final PayPeriod period;
    private final String group;
    private final SortedMap<String, Totals> providers;

    StatementFile(Office office, Statement statement, Fields arrangement) {
        this.office = office;
        this.statement = statement;
        period = statement.period();
        group = arrangement.text("group_number");
        providers = new TreeMap<>(statement.providers());
        if (providers.isEmpty() && group.isEmpty()) {
            providers.put(arrangement.text("provider_type") + arrangement.text("provider_number"), Totals.NONE);
        }
    }

    void writeDetail(Appendable out) throws IOException {
        for (Map.Entry<String, Totals> provider : providers.entrySet()) {
            for (Iterator<Assessment> lines =
                            statement.lines(office, provider.getKey()).iterator();
                    lines.hasNext(); ) {
                out.append(detail(lines.next()).toString());
            }
            BigDecimal adjusted = adjustments(provider.getKey(), out);
            Totals totals = provider.getValue();
            Delimited total = sums(start("T", provider.getKey()), totals, adjusted)
                    .amount(totals.premiums().getOrDefault("preceptor", BigDecimal.ZERO))
                    .amount(totals.premiums().getOrDefault("rural", BigDecimal.ZERO));
            out.append(paid(total, totals, adjusted));
        }
        if (!group.isEmpty()) {
            adjustments("", out);
            Delimited total = new Delimited().text("G").number(group).number(statement.payee());
            out.append(paid(
                    sums(total, statement.totals(), statement.adjusted()), statement.totals(), statement.adjusted()));
        }
    }

    void writeText(Appendable out) throws IOException {
        print(
                out,
                "STATEMENT OF ACCOUNT   BUSINESS ARRANGEMENT %s   PAYMENT RUN %d",
                statement.payee(),
                period.number());
        print(out, "PERIOD %s TO %s   PAYMENT DATE %s", period.firstDay(), period.cutOff(), period.paymentDate());
        print(out, TEXT_LINE, "DATE", "ENCOUNTER", "TAG", "PROVIDER", "CODE", "UNITS", "FEE", "");
        for (Iterator<Assessment> lines = statement.lines(office).iterator(); lines.hasNext(); ) {
            Assessment line = lines.next();
            String note = (line.result() == Assessment.Result.REVERSED ? "REVERSAL " : "")
                    + (line.price().isShadow() ? "SHADOW" : "");
            print(
                    out,
                    TEXT_LINE,
                    line.bill().order(),
                    line.bill().id(),
                    line.tag(),
                    line.bill().provider(),
                    line.bill().details().text("service"),
                    line.paid().units(),
                    line.paid().fee(),
                    note);
        }
        print(out, "%-60s %13s", "TOTAL FEES", statement.totals().fees());
        for (Adjustment.Applied applied : statement.adjustments()) {
            Adjustment adjustment = applied.adjustment();
            print(
                    out,
                    "%-60.60s %13s",
                    "ADJUSTMENT " + adjustment.code() + " " + adjustment.description(),
                    applied.made());
        }
        print(out, "%-60s %13s", "TOTAL PAID", statement.payment());
        out.append(Replies.END);
    }

    private Delimited detail(Assessment line) {
        Fields sent = line.bill().details();
        return start("D", line.bill().provider())
                .number(period.number())
                .text(sent.text("responsibility"))
                .text(sent.text("healthCard"))
                .number(sent.text("serviceDate"))
                .text(sent.text("service"))
                .text(line.bill().id())
                .text("0001")
                .text(String.format(Locale.ROOT, "%04d", line.tag() % 10_000))
                .text(line.result() == Assessment.Result.REVERSED ? "R" : "")
                .amount(line.paid().units())
                .amount(line.paid().rate())
                .amount(line.paid().fee())
                .text(line.price().isShadow() ? "SH" : "")
                .text(String.join(",", sent.texts("variables")));
    }

    /** Writes a provider's adjustments, and gives their sum. Outside a group, those of the whole arrangement are its provider's. */
    private BigDecimal adjustments(String provider, Appendable out) throws IOException {
        BigDecimal sum = BigDecimal.ZERO;
        for (Adjustment.Applied applied : statement.adjustments()) {
            Adjustment adjustment = applied.adjustment();
            String owner =
                    adjustment.provider().isEmpty() && group.isEmpty() ? providers.lastKey() : adjustment.provider();
            if (owner.equals(provider) && applied.made().signum() != 0) {
                sum = sum.add(applied.made());
                out.append(start("A", provider)
                        .number(adjustment.number())
                        .number(period.number())
                        .amount(applied.made())
                        .number(adjustment.code())
                        .toString());
            }
        }
        return sum;
    }

    private Delimited start(String type, String provider) {
        int number = Math.max(0, provider.length() - 6);
        return new Delimited()
                .text(type)
                .number(group)
                .text(provider.substring(0, number))
                .number(provider.substring(number))
                .number(statement.payee());
    }

    private Delimited sums(Delimited total, Totals totals, BigDecimal adjusted) {
        return total.number(period.number())
                .number(period.firstDay())
                .number(period.cutOff())
                .amount(totals.units())
                .amount(totals.fees())
                .amount(adjusted);
    }

    private static String paid(Delimited total, Totals totals, BigDecimal adjusted) {
        return total.amount(totals.fees().add(adjusted))
                .number(totals.approvals())
                .number(totals.reversals())
                .toString();
    }

    private static void print(Appendable out, String form, Object... values) throws IOException {
        out.append(String.format(Locale.ROOT, form, values).stripTrailing()).append(Replies.END);
    }
}
