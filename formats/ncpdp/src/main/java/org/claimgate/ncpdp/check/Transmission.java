package org.claimgate.ncpdp.check;

import java.util.ArrayList;
import java.util.List;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.TransactionType;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Piece;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.ncpdp.read.Span;
import org.claimgate.ncpdp.read.Tokens;
import org.jspecify.annotations.Nullable;

/** One transmission, read and checked against the standard and a profile. It has at least one transaction. */
public final class Transmission {

    private static final int MOST_TRANSACTIONS = 4;
    /** A response can count no more. */
    private static final int MOST_READ = 9;

    private final Tokens tokens;
    private final Dictionary dictionary;
    private final Occurrence header;
    private final Demands demands;
    private final Segments shared;
    private final List<Segments> transactions = new ArrayList<>(1);
    private final boolean needsGroups;
    /** False if the header is so wrong that further findings would be noise. The segments are still read, to be echoed. */
    private final boolean understood;

    /** The last of what the transactions share: where a segment of theirs is found missing. */
    private Span lastShared;

    private int groups;
    private int position = 1;

    public Transmission(Tokens tokens, Profile profile) {
        this.tokens = tokens;
        Dictionaries all = profile.dictionaries();
        dictionary = all.nearest(
                all.find(tokens.version()) == null ? profile.versions().get(0) : tokens.version());
        header = Occurrence.fixed(dictionary.header(isResponse()), tokens.header(), 0);
        shared = new Segments(header.span());
        lastShared = header.span();
        demands = isResponse() ? profile.demandsOfResponses(dictionary) : profile.demands(dictionary, code());
        TransactionType type = dictionary.transactions().get(code());
        needsGroups = !isResponse()
                && type != null
                && type.segments().contains("claim")
                && !profile.isGroupSeparatorOptional(code());
        Finding fatal = refusal(profile);
        understood = fatal == null;
        if (fatal == null) {
            demands.checkFixed(header, shared::add);
        } else {
            shared.add(fatal);
        }
        for (int token = 0; token < tokens.count() && groups <= MOST_READ; token = tokens.afterFields(token)) {
            read(token);
        }
        if (transactions.isEmpty()) {
            transactions.add(new Segments(header.span()));
        }
        if (understood) {
            checkWhole();
        }
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    public boolean isResponse() {
        return tokens.isResponse();
    }

    public Occurrence header() {
        return header;
    }

    public String code() {
        return header.value("transactionCode");
    }

    public Segments shared() {
        return shared;
    }

    public List<Transaction> transactions() {
        List<Transaction> all = new ArrayList<>(transactions.size());
        for (Segments own : transactions) {
            all.add(new Transaction(this, own, all.size() + 1));
        }
        return all;
    }

    /** The kind of its records. */
    public String kind() {
        TransactionType type = dictionary.transactions().get(code());
        return isResponse() ? "pharmacy-response" : type == null ? "pharmacy-claim" : type.kind();
    }

    private @Nullable Finding refusal(Profile profile) {
        int length = header.span().text().length();
        boolean known = profile.dictionaries().find(tokens.version()) != null;
        if (length != header.part().width()
                && (known
                        || tokens.version().isEmpty()
                        || length < header.part().width())) {
            return new Place(header, null)
                    .finding(
                            NcpdpRules.WIDTH,
                            NcpdpRules.sentence(header.part().label()) + " has " + length
                                    + " characters before the first separator, but must have "
                                    + header.part().width() + ".");
        }
        if (!known || !(isResponse() || profile.versions().contains(tokens.version()))) {
            return NcpdpRules.unexpected(
                            NcpdpRules.VERSION,
                            header,
                            header.part().field("version"),
                            NcpdpRules.either(profile.versions()))
                    .withCode(Place.REJECT, known ? "1R" : "02");
        }
        boolean exists = dictionary.transactions().containsKey(code());
        if (!exists || !(isResponse() || profile.transactions().contains(code()))) {
            List<String> taken = profile.transactions().stream()
                    .filter(dictionary.transactions()::containsKey)
                    .toList();
            return NcpdpRules.unexpected(
                            NcpdpRules.CODE, header, header.part().field("transactionCode"), NcpdpRules.either(taken))
                    .withCode(Place.REJECT, exists ? "1S" : "03");
        }
        return null;
    }

    /** Reads a separator with the fields that follow it. */
    private void read(int token) {
        int next = tokens.afterFields(token);
        boolean bare = next == token + 1 && tokens.length(token) == 0;
        if (tokens.separator(token) == Piece.GROUP) {
            startTransaction(new Span(tokens.piece(), tokens.start(token), tokens.start(next), position + 1));
        }
        if (bare) {
            return;
        }
        Span span = new Span(tokens.piece(), tokens.start(token), tokens.start(next), ++position);
        lastShared = transactions.isEmpty() ? span : lastShared;
        Part part = tokens.segment(token, dictionary);
        if (!tokens.startsSegment(token)) {
            report(
                    current(),
                    NcpdpRules.about(
                            span,
                            NcpdpRules.SEPARATORS,
                            "A segment must start with the bytes 1E and 1C and then AM, but here stands "
                                    + PartnerText.quote(span.text()) + ".",
                            "AM"));
        } else if (part == null || part.level().isResponse() != isResponse()) {
            report(
                    current(),
                    NcpdpRules.about(
                            span,
                            NcpdpRules.UNKNOWN_SEGMENT,
                            "The segment " + PartnerText.quote(tokens.text(token + 1)) + " is none of a "
                                    + (isResponse() ? "response" : "request") + " in version " + dictionary.version()
                                    + ".",
                            "AM"));
        } else if (!demands.ignores(part)) {
            readSegment(Occurrence.of(part, span), token + 2, next);
        }
    }

    private void startTransaction(Span at) {
        // Some responses put the separator between the status and the claim of their one transaction.
        boolean continues = isResponse()
                && groups == 0
                && !transactions.isEmpty()
                && header.value("transactionCount").equals("1");
        groups = Math.max(groups, continues ? 0 : transactions.size()) + 1;
        if (!continues && groups <= MOST_READ) {
            transactions.add(new Segments(at));
        }
    }

    private void readSegment(Occurrence segment, int firstField, int end) {
        Part part = segment.part();
        Place whole = new Place(segment, null);
        if (part.level().isEach() && transactions.isEmpty()) {
            transactions.add(new Segments(segment.span()));
            if (needsGroups) {
                report(
                        current(),
                        whole.finding(
                                        NcpdpRules.SEPARATORS,
                                        "The group separator 1D is missing before " + part.label() + ".")
                                .withCode(Place.REJECT, NcpdpRules.SYNTAX_ERROR));
            }
        }
        Segments owner = part.level().isEach() ? current() : shared;
        if (!part.level().isEach() && groups > 0) {
            report(
                    owner,
                    whole.finding(
                            NcpdpRules.SEPARATORS,
                            NcpdpRules.sentence(part.label()) + " must stand before the first group separator."));
        }
        if (owner.find(part) != null) {
            report(owner, whole.finding(NcpdpRules.REPEATS, NcpdpRules.sentence(part.label()) + " comes twice."));
            return;
        }
        owner.read.add(segment);
        if (demands.forbids(part)) {
            report(
                    owner,
                    whole.finding(
                            NcpdpRules.NOT_USED,
                            NcpdpRules.sentence(part.label()) + " is not used in " + code() + "."));
            return;
        }
        for (int token = firstField; token < end; token++) {
            readField(segment, token, owner);
        }
        if (understood) {
            demands.check(segment, owner::add);
        }
    }

    private void readField(Occurrence segment, int token, Segments owner) {
        Field field = tokens.field(token, segment.part());
        int from = tokens.start(token) + 3;
        int to = tokens.start(token + 1);
        if (field == null) {
            unknownField(segment, token, owner);
        } else if (from < to
                && (tokens.piece().bytes()[from] != ' '
                        || !tokens.piece().text(from, to).isBlank())) {
            Occurrence turn = segment.turnFor(field);
            if (turn.has(field)) {
                if (!demands.ignores(field)) {
                    report(
                            owner,
                            new Place(turn, field)
                                    .finding(NcpdpRules.REPEATS, field.label() + " comes twice in its segment."));
                }
            } else if (!turn.put(field, from, to) && !demands.ignores(field)) {
                report(owner, NcpdpRules.malformed(turn, field));
            }
        }
    }

    private void unknownField(Occurrence segment, int token, Segments owner) {
        String text = tokens.text(token);
        if (!text.isBlank()) {
            String id = PartnerText.visible(text.substring(0, Math.min(2, text.length())));
            String message = "The field \"" + id + "\" is none of "
                    + segment.part().label() + " in version " + dictionary.version() + ".";
            report(
                    owner,
                    NcpdpRules.UNKNOWN_FIELD
                            .finding(
                                    message,
                                    segment.span().location(segment.part().tag(), id))
                            .withExcerpt(segment.span().excerpt(tokens.start(token) + 1, tokens.start(token + 1)))
                            .withCode(Place.REJECT, NcpdpRules.SYNTAX_ERROR));
        }
    }

    private void checkWhole() {
        Field count = header.part().field("transactionCount");
        String stated = header.value(count);
        int found = Math.max(groups, transactions.size());
        int most = dictionary.version().equals("12") || code().equals("E1") ? 1 : MOST_TRANSACTIONS;
        if (found > most) {
            shared.add(new Place(header, count)
                    .finding(
                            NcpdpRules.TRANSACTION_COUNT,
                            "The transmission holds " + (found > MOST_READ ? "more than " + MOST_READ : found)
                                    + " transactions, but may hold " + most + "."));
        } else if (!stated.isEmpty() && stated.charAt(0) != '0' + found) {
            shared.add(new Place(header, count)
                    .finding(
                            NcpdpRules.TRANSACTION_COUNT,
                            count.label() + " is " + stated + ", but the transmission holds " + found + "."));
        } else if (groups > 0 && !isResponse() && dictionary.version().equals("12")) {
            shared.add(NcpdpRules.about(
                    transactions.get(0).start(),
                    NcpdpRules.SEPARATORS,
                    "A request for financial information has no group separator.",
                    NcpdpRules.SYNTAX_ERROR));
        }
        for (Part part : demands.requiredSegments()) {
            for (Segments owner : part.level().isEach() ? transactions : List.of(shared)) {
                if (owner.find(part) == null) {
                    owner.add(new Place(Occurrence.absent(part, owner == shared ? lastShared : owner.start()), null)
                            .finding(NcpdpRules.REQUIRED, NcpdpRules.sentence(part.label()) + " is missing."));
                }
            }
        }
    }

    private Segments current() {
        return transactions.isEmpty() ? shared : transactions.get(transactions.size() - 1);
    }

    private void report(Segments owner, Finding finding) {
        if (understood) {
            owner.add(finding);
        }
    }
}
