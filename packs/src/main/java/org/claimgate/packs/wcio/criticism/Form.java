package org.claimgate.packs.wcio.criticism;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.DateForm;
import org.claimgate.flatfile.Field;
import org.claimgate.flatfile.FieldType;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.wcio.bureau.Bureau;

/** The parameters of the operations, made from the layouts, without the fields and codes that the bureau does not use. */
record Form(Layouts layouts, Bureau bureau) {
    static final Parameter NUMBER = Parameter.of(Criticism.NUMBER, "Criticism number", Parameter.Type.NUMBER)
            .required();
    static final String CORRECTIONS = "corrections";

    private static final int MESSAGE_LENGTH = 1200;
    private static final Set<String> DERIVED =
            Set.of("recordType", "correctionSequence", "processedDate", "sequence", "messageSequence", "message");

    List<Parameter> header() {
        List<Parameter> all = new ArrayList<>(of("criticism"));
        all.add(Parameter.of(CORRECTIONS, "Which correction of a unit report (0 if left out)", Parameter.Type.NUMBER));
        all.add(Parameter.of("processedDate", "Processed date (today if left out)", Parameter.Type.DATE));
        return all;
    }

    /** Without the link data, which is the header's. */
    List<Parameter> error() {
        List<Parameter> all = new ArrayList<>(of("unitError"));
        all.removeIf(
                parameter -> layouts.type("criticism").find(parameter.name()).isPresent());
        all.add(Parameter.of("message", "Error message", Parameter.Type.LINES, MESSAGE_LENGTH)
                .required());
        return all;
    }

    Parameter of(String record, String name) {
        Field field = layouts.type(record).field(name);
        String[] choices = field.values().entrySet().stream()
                .filter(value -> bureau.uses(record, name, value.getKey()))
                .flatMap(value -> Stream.of(value.getKey(), value.getValue()))
                .toArray(String[]::new);
        Parameter parameter;
        if (choices.length > 0) {
            parameter = Parameter.choice(name, field.title(), choices);
        } else if (field.type() instanceof DateForm) {
            parameter = Parameter.of(name, field.title(), Parameter.Type.DATE);
        } else {
            parameter = Parameter.of(
                    name,
                    field.title(),
                    field.type() == FieldType.Plain.TEXT ? Parameter.Type.TEXT : Parameter.Type.NUMBER,
                    field.width());
        }
        return field.isRequired() ? parameter.required() : parameter;
    }

    /** The values that were given for some parameters. */
    static Fields given(Fields input, List<Parameter> parameters) {
        return input.only(parameters.stream().map(Parameter::name).toList());
    }

    private List<Parameter> of(String record) {
        return layouts.type(record).fields().stream()
                .map(Field::name)
                .filter(name -> !DERIVED.contains(name) && bureau.uses(record, name, ""))
                .map(name -> of(record, name))
                .toList();
    }
}
