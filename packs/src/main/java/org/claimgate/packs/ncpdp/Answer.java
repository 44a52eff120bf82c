package org.claimgate.packs.ncpdp;

import java.util.List;
import java.util.Map;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.ncpdp.write.Draft;

/**
 * The response to one transmission while it is written.
 *
 * @param draft its transaction {@code i} answers record {@code i}
 * @param header the request's, as it was sent
 * @param records none if the request could not be read at all
 * @param errors for each transaction, those that reject it in the response
 */
public record Answer(
        Draft draft,
        Map<String, String> header,
        List<JudgedRecord> records,
        List<List<Finding>> errors,
        Responding responding) {

    /** The request's transaction code. */
    public String code() {
        return header.getOrDefault("transactionCode", "");
    }

    public boolean rejects(int transaction) {
        return !errors.get(transaction).isEmpty();
    }
}
