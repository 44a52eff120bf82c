package org.claimgate.packs.flatfile;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.claimgate.engine.expression.NoValue;
import org.claimgate.engine.expression.ObjectType;
import org.claimgate.engine.expression.Placed;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.rule.RuleBook;
import org.claimgate.flatfile.DateForm;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Numeric;
import org.claimgate.flatfile.RecordType;

/** Makes each record type a subject of rules, with the fields of its layout. */
public final class Subjects {

    /** A group at one of its places. */
    private record Member(FlatRecord record, Field group) {}

    private Subjects() {}

    /** The type of a {@link FlatRecord} in rules, for a pack's own variables. */
    public static Type typeOf(String recordType) {
        return Type.named(capital(recordType) + "Record");
    }

    static void declare(RecordType type, Vocabulary words) {
        String name = typeOf(type.name()).name();
        ObjectType<FlatRecord> object = words.object(name, FlatRecord.class);
        for (Field field : type.fields()) {
            object.field(field.name(), typeOf(field, name, words), field.title(), record -> read(record, field));
        }
        Set<String> seen = new HashSet<>(type.sees());
        seen.addAll(List.of(type.name(), RuleBook.USAGE));
        words.variable(type.name(), object.type()).subject(new Vocabulary.Subject(type.name(), seen, ".*", "any text"));
    }

    static Object read(FlatRecord record, Field field) {
        if (field.form() == Field.Form.GROUP) {
            return new Placed(new Member(record, field), record.has(field), field.path());
        } else if (field.form() == Field.Form.LIST) {
            return record.used(field).stream()
                    .filter(part -> part.form() == Field.Form.VALUE || record.has(part))
                    .map(part -> read(record, part))
                    .toList();
        }
        Object value = record.value(field);
        if (value != null) {
            return new Placed(value, true, field.path());
        } else if (record.has(field)) {
            throw NoValue.because(field.title() + " is not " + field.type().expected(field.width()) + ".");
        }
        Object none = field.type() instanceof Numeric number
                ? (number.whole() ? (Object) 0L : BigDecimal.ZERO)
                : field.type() instanceof DateForm ? Placed.NO_DATE : "";
        return new Placed(none, false, field.path());
    }

    private static Type typeOf(Field field, String owner, Vocabulary words) {
        if (field.form() == Field.Form.LIST) {
            return typeOf(field.parts().get(0), owner, words).list();
        } else if (field.form() == Field.Form.GROUP) {
            String name = owner + capital(field.name());
            ObjectType<Member> object = words.object(name, Member.class);
            for (int i = 0; i < field.parts().size(); i++) {
                int index = i;
                Field part = field.parts().get(i);
                object.field(
                        part.name(),
                        typeOf(part, name, words),
                        part.title(),
                        member -> read(member.record(), member.group().parts().get(index)));
            }
            return object.type();
        } else if (field.type() instanceof Numeric number) {
            return number.whole() ? Type.INTEGER : Type.AMOUNT;
        }
        return field.type() instanceof DateForm ? Type.DATE : Type.TEXT;
    }

    private static String capital(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
