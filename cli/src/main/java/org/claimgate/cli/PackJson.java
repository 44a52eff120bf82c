package org.claimgate.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.PackInfo;

/** A pack as JSON. */
final class PackJson {
    private PackJson() {}

    /** @param whole whether its settings and rules are wanted, and not just its entry in a list */
    static void write(Pack pack, boolean whole, JsonGenerator json) throws IOException {
        PackInfo info = pack.info();
        json.writeStartObject();
        json.writeStringField("id", info.id());
        json.writeStringField("title", info.title());
        json.writeStringField("version", info.version());
        json.writeStringField("format", info.format());
        json.writeNumberField("maxFileBytes", info.maxFileBytes());
        String[] kinds = PackPage.kinds(pack).toArray(new String[0]);
        json.writeFieldName("generates");
        json.writeArray(kinds, 0, kinds.length);
        if (whole) {
            json.writeObjectFieldStart("settings");
            for (Map.Entry<String, String> setting : new TreeMap<>(info.settings()).entrySet()) {
                json.writeStringField(setting.getKey(), setting.getValue());
            }
            json.writeEndObject();
            json.writeArrayFieldStart("operations");
            for (Operation operation : pack.duties().operations()) {
                write(operation, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("rules");
            for (RuleInfo rule : pack.rules()) {
                write(rule, json);
            }
            json.writeEndArray();
        }
        json.writeEndObject();
    }

    private static void write(Operation operation, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", operation.name());
        json.writeStringField("title", operation.title());
        json.writeStringField("summary", operation.summary());
        String[] roles = PackPage.roles(operation).toArray(new String[0]);
        json.writeFieldName("roles");
        json.writeArray(roles, 0, roles.length);
        json.writeBooleanField("takesFile", operation.takesFile());
        json.writeBooleanField("readsOnly", operation.readsOnly());
        if (operation.daily().isPresent()) {
            json.writeStringField("dailyAt", operation.daily().get().toString());
        }
        json.writeArrayFieldStart("parameters");
        for (Parameter parameter : operation.parameters()) {
            write(parameter, json);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void write(Parameter parameter, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", parameter.name());
        json.writeStringField("label", parameter.label());
        json.writeStringField("type", parameter.type().label());
        json.writeBooleanField("required", parameter.isRequired());
        json.writeNumberField("maxLength", parameter.maxLength());
        json.writeObjectFieldStart("choices");
        for (Map.Entry<String, String> choice : parameter.choices().entrySet()) {
            json.writeStringField(choice.getKey(), choice.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static void write(RuleInfo rule, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", rule.id());
        json.writeStringField("severity", rule.severity().label());
        json.writeNumberField("snip", rule.snip());
        json.writeStringField("summary", rule.summary());
        json.writeStringField("fix", rule.fix());
        json.writeEndObject();
    }
}
