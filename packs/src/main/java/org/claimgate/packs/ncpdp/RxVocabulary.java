package org.claimgate.packs.ncpdp;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.expression.ObjectType;
import org.claimgate.engine.expression.Placed;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.rule.RuleBook;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.check.Transaction;
import org.claimgate.ncpdp.check.Transmission;
import org.claimgate.ncpdp.dictionary.Field;
import org.claimgate.ncpdp.dictionary.Member;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.Picture;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Place;

/** What data rules see of NCPDP. It follows from the dictionary, so a field that a pack adds is seen too. */
final class RxVocabulary {

    static final String RX = "rx";
    static final String TRANSMISSION = "transmission";
    static final String BATCH = "batch";
    static final String DETAIL_COUNT = "detailCount";

    private static final String CODE = "[0-9A-Z]{2,3}";

    private final Vocabulary words;
    private final Set<String> declared = new HashSet<>();

    private RxVocabulary(Vocabulary words) {
        this.words = words;
    }

    static void declare(Vocabulary words, Profile profile) {
        RxVocabulary own = new RxVocabulary(words);
        ObjectType<Transaction> rx = words.object("Rx", Transaction.class)
                .field("position", Type.INTEGER, "Its number in its transmission", one -> (long) one.position());
        for (String version : profile.versions()) {
            var dictionary = profile.dictionaries().nearest(version);
            Stream.concat(Stream.of(dictionary.header(false)), dictionary.segments(false).stream())
                    .forEach(part -> {
                        Type type = own.part(part);
                        if (own.declared.add(part.name())) {
                            rx.field(part.name(), type, part.title(), one -> placed(one.segment(part.name(), part)));
                        }
                    });
        }
        Type transmission = words.object("Transmission", Transmission.class)
                .field("transactions", rx.type().list(), "One to four", Transmission::transactions)
                .type();
        words.variable(RX, rx.type())
                .variable(TRANSMISSION, transmission)
                .variable(BATCH, own.part(profile.dictionaries().envelope(BATCH)))
                .variable(DETAIL_COUNT, Type.INTEGER)
                .subject(new Vocabulary.Subject(RX, Set.of(RX, TRANSMISSION, BATCH, RuleBook.USAGE), CODE, "70"))
                .subject(new Vocabulary.Subject(TRANSMISSION, Set.of(TRANSMISSION, BATCH, RuleBook.USAGE), CODE, "70"))
                .subject(new Vocabulary.Subject(BATCH, Set.of(BATCH, DETAIL_COUNT, RuleBook.USAGE), CODE, "R8"));
    }

    static Placed placed(Occurrence read) {
        return new Placed(read, read.present(), new Place(read, null));
    }

    /** By name, since each version has parts of its own. */
    static Placed value(Occurrence read, String name, Type type) {
        Place place = Place.of(read, name);
        Field field = place.field();
        String text = field == null ? "" : read.value(field);
        boolean present = !text.isEmpty();
        if (type.equals(Type.DATE)) {
            return Placed.date(present ? read.toFields().date(name) : Optional.empty(), place);
        }
        if (type.equals(Type.TEXT)) {
            return new Placed(text, present, place);
        }
        BigDecimal number = present ? new BigDecimal(text) : BigDecimal.ZERO;
        return new Placed(type.equals(Type.INTEGER) ? (Object) number.longValue() : number, present, place);
    }

    private Type part(Part part) {
        String typeName = Stream.of(part.path().split("\\."))
                .map(step -> Character.toUpperCase(step.charAt(0)) + step.substring(1))
                .collect(Collectors.joining("", "Rx", ""));
        ObjectType<Occurrence> object = words.object(typeName, Occurrence.class);
        for (Member member : part.members()) {
            String name = member.name();
            boolean isNew = declared.add(part.path() + "." + name);
            if (member instanceof Part group) {
                Type turns = part(group).list();
                if (isNew) {
                    object.field(name, turns, "A repeating group", read -> turns(read, name));
                }
            } else if (isNew && member instanceof Field field) {
                Type type = type(field.picture());
                object.field(name, type, field.label(), read -> value(read, name, type));
            }
        }
        return object.type();
    }

    private static List<Placed> turns(Occurrence read, String name) {
        return read.part().member(name) instanceof Part group
                ? read.turns(group).stream().map(RxVocabulary::placed).toList()
                : List.of();
    }

    private static Type type(Picture picture) {
        return switch (picture.kind()) {
            case TEXT, DIGITS, TIME -> Type.TEXT;
            case NUMBER, COUNTER -> Type.INTEGER;
            case DECIMAL, AMOUNT -> Type.AMOUNT;
            case DATE -> Type.DATE;
        };
    }
}
