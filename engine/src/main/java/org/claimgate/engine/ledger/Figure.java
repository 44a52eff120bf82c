package org.claimgate.engine.ledger;

import java.math.BigDecimal;
import java.util.Map;
import org.claimgate.engine.office.Key;

/**
 * What one version in force adds to one account of the {@link Totals}: one to its count, and these amounts.
 *
 * @param account stored in clear. Keep the accounts few, and free of values that re-keying changes
 */
public record Figure(Key account, Map<String, BigDecimal> amounts) {}
