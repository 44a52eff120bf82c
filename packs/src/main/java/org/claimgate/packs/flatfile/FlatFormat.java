package org.claimgate.packs.flatfile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Layer;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatRecord;
import org.claimgate.flatfile.Layouts;
import org.claimgate.flatfile.RecordType;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;

/** A pack's layout tables, from {@code settings.layouts}, and all that follows from them alone. */
public final class FlatFormat implements PackCode {
    public static final String NAME = "flatfile";

    private static final String SETTING = "layouts";
    private static final String SUBMITTED = "submitted";
    private static final Pattern EDIT = Pattern.compile("(\\w+)(?:#([1-9][0-9]{0,5}))?\\.(.+)");

    private final Map<String, Layouts> tables = new LinkedHashMap<>();
    private final List<byte[]> content = new ArrayList<>();
    private final Setting named;

    public FlatFormat(List<Layer> layers) {
        named = Layer.merged(layers, "settings").get(SETTING);
        if (named.get(SUBMITTED).items().isEmpty()) {
            throw named.error("The setting \"layouts\" must name the table of the \"submitted\" records.");
        }
        load(named.get(SUBMITTED), layers);
        named.without(SUBMITTED).entries().values().forEach(paths -> load(paths, layers));
    }

    /** That of a loaded pack, for {@link PackCode#wrap}. */
    public static FlatFormat of(PackDefinition definition) {
        return (FlatFormat) definition.code().get(0);
    }

    /** The records that partners send. */
    public Layouts submitted() {
        return table(SUBMITTED);
    }

    /** By its key under {@code layouts}. */
    public Layouts table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    /** A record of any of the tables. */
    public RecordType type(String name) {
        return tables.values().stream()
                .flatMap(table -> table.find(name).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no record type " + name + "."));
    }

    /** The same layers, with a version that changes when a table does. */
    public List<Layer> versioned(List<Layer> layers) {
        List<Layer> all = new ArrayList<>(layers);
        Layer last = all.remove(all.size() - 1);
        List<byte[]> hashed =
                Stream.concat(last.content().stream(), content.stream()).toList();
        all.add(new Layer(last.id(), last.files(), last.documents(), hashed));
        return all;
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(
                SETTING, submitted().types().stream().map(RecordType::title).collect(Collectors.joining(", ")));
    }

    @Override
    public void declare(Vocabulary words) {
        for (RecordType type : submitted().types()) {
            if (words.hasVariable(type.name())) {
                throw named.error("A record cannot be named \"" + type.name() + "\": rules use that name already.");
            }
            Subjects.declare(type, words);
        }
    }

    @Override
    public Optional<Pack> format(PackDefinition definition) {
        return Optional.of(new FlatPack(definition, this, List.copyOf(tables.values())));
    }

    /**
     * Sets {@code field} in the first record that has it, {@code type.field} in the first of a type, or
     * {@code type#2.field} in the second. A value that is not in the field's plain form is put in as it stands.
     */
    @Override
    public Optional<String> edit(String sample, String field, String value) {
        Matcher parts = EDIT.matcher(field);
        boolean typed = parts.matches() && submitted().find(parts.group(1)).isPresent();
        String path = typed ? parts.group(3) : field;
        int toPass = typed && parts.group(2) != null ? Integer.parseInt(parts.group(2)) : 1;
        String[] lines = sample.split("(?<=\n)");
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replaceAll("[\r\n]", "");
            FlatRecord record = submitted().read(line.getBytes(StandardCharsets.UTF_8));
            if (record.isKnown()
                    && (!typed || record.is(parts.group(1)))
                    && record.type().find(path).isPresent()
                    && --toPass == 0) {
                lines[i] = changed(record.draft(), path, value).text() + lines[i].substring(line.length());
                return Optional.of(String.join("", lines));
            }
        }
        return Optional.empty();
    }

    private static Draft changed(Draft draft, String path, String value) {
        try {
            return draft.set(path, value);
        } catch (IllegalArgumentException e) {
            return draft.raw(path, value);
        }
    }

    private void load(Setting paths, List<Layer> layers) {
        if (paths.items().isEmpty()) {
            throw paths.error("\"" + paths.name() + "\" must name a table.");
        }
        Layouts table = Layouts.parse(
                paths.items().stream().map(path -> source(path, layers)).toList());
        for (RecordType type : table.types()) {
            if (tables.values().stream()
                    .anyMatch(other -> other.find(type.name()).isPresent())) {
                throw paths.error("Two tables have a record named " + type.name() + ".");
            }
        }
        tables.put(paths.name(), table);
    }

    private Layouts.Source source(Setting path, List<Layer> layers) {
        Layer home = layers.stream()
                .filter(layer -> layer.files().find(path.text()).isPresent())
                .reduce((further, nearer) -> nearer)
                .orElse(layers.get(0));
        byte[] bytes = home.files().read(path);
        content.add(bytes);
        return new Layouts.Source(home.id() + "/" + path.text(), PartnerText.decode(bytes, 0, bytes.length));
    }
}
