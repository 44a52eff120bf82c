package org.claimgate.ncpdp.dictionary;

import java.util.List;

/**
 * What a transaction code asks for.
 *
 * @param kind of its records
 * @param segments the names of those that every request has
 */
public record TransactionType(String code, String kind, List<String> segments, String title) {}
