package org.claimgate.engine.directory;

import java.util.List;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/**
 * A payer that transactions are routed to.
 *
 * @param id what submitters name it by
 * @param shortName stands in the names of files
 * @param partner the enrolled partner whose mailbox it reads, and as whom it sends its answers
 * @param transactions those that it takes, such as {@code 837p}; none for all
 * @param acknowledgesOnly whether its 999 is all that it promises for a claim
 * @param realTime whether it has an address for real-time inquiries
 */
public record Payer(
        String id,
        String name,
        String shortName,
        String partner,
        List<String> transactions,
        boolean acknowledgesOnly,
        boolean realTime) {

    private static final String UNKNOWN = "UNKNOWN";
    private static final Shape SHAPE = Shape.of("id", "name", "shortName", "partner", "acknowledgesOnly");

    /** Stands for an id that the directory does not have. */
    public static Payer unknown(String id) {
        return new Payer(id, UNKNOWN, UNKNOWN, "", List.of(), false, false);
    }

    /** Reads what {@link #toFields} gave. */
    public static Payer of(Fields fields) {
        return new Payer(
                fields.text("id"),
                fields.text("name"),
                fields.text("shortName"),
                fields.text("partner"),
                List.of(),
                Boolean.parseBoolean(fields.text("acknowledgesOnly")),
                false);
    }

    /** What a record keeps of its payer, so that a later change of the directory cannot strand it. */
    public Fields toFields() {
        return SHAPE.with(id, name, shortName, partner, acknowledgesOnly ? "true" : null);
    }

    public boolean takes(String transaction) {
        return transactions.isEmpty() || transactions.contains(transaction);
    }

    public boolean listed() {
        return !partner.isEmpty();
    }
}
