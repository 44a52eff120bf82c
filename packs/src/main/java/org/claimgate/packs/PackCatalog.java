package org.claimgate.packs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Layer;
import org.claimgate.engine.definition.Nearest;
import org.claimgate.engine.definition.PackException;
import org.claimgate.engine.definition.PackFiles;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Packs;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.definition.Demo;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.flatfile.FlatFormat;
import org.claimgate.packs.ncpdp.NcpdpCode;
import org.claimgate.packs.x12.X12Fields;
import org.claimgate.packs.x12.X12Pack;
import org.claimgate.packs.x12.routing.RoutingCode;
import org.jspecify.annotations.Nullable;

/** The packs that a process runs with: the bundled ones and an admin's. A broken one is a {@link PackException}. */
public final class PackCatalog {

    private static final String BASE = "hipaa";
    private static final String X12 = "x12";

    private final Map<String, List<Function<Setting, PackCode>>> code;
    private final Map<String, PackFiles> folders;

    private PackCatalog(Map<String, List<Function<Setting, PackCode>>> code, Map<String, PackFiles> folders) {
        this.code = code;
        this.folders = folders;
    }

    /**
     * Every pack, loaded now, so that a broken one stops a service's start.
     *
     * @param packDir an admin's folder with one folder a pack, or null for the bundled ones alone
     */
    public static Packs load(@Nullable Path packDir) {
        return new Packs(of(packDir).lazily().all());
    }

    /** Finds the packs, and reads none yet. */
    public static PackCatalog of(@Nullable Path packDir) {
        Map<String, PackFiles> folders = new TreeMap<>();
        if (packDir != null) {
            if (Files.exists(packDir.resolve(PackFiles.MAIN))) {
                throw new PackException(
                        packDir.resolve(PackFiles.MAIN).toString(),
                        1,
                        "This is one pack's folder. Name the folder that holds it.");
            }
            try (Stream<Path> all = Files.list(packDir)) {
                all.filter(folder -> Files.isDirectory(folder)
                                && !folder.getFileName().toString().startsWith("."))
                        .forEach(folder -> folders.put(folder.getFileName().toString(), PackFiles.inFolder(folder)));
            } catch (IOException e) {
                throw new PackException(
                        packDir.toString(), 1, "The folder of packs does not exist, or cannot be read.");
            }
        }
        return new PackCatalog(BundledPacks.INDEX, folders);
    }

    /** These packs and a draft. It stands in for an admin's folder of that id, so it amends a bundled pack. */
    public PackCatalog withDraft(String id, PackFiles draft) {
        Map<String, PackFiles> more = new TreeMap<>(folders);
        more.put(id, draft);
        return new PackCatalog(code, more);
    }

    /** A draft that is one {@code pack.yaml}, given as text. */
    public DefinedPack draft(String id, String yaml) {
        return withDraft(id, PackFiles.inMemory(Map.of(PackFiles.MAIN, yaml))).pack(id);
    }

    /** These packs, with Java for one that is not bundled. */
    public PackCatalog withCode(String id, Function<Setting, PackCode> own) {
        Map<String, List<Function<Setting, PackCode>>> more = new TreeMap<>(code);
        more.put(id, List.of(own));
        return new PackCatalog(more, folders);
    }

    public List<String> ids() {
        return Stream.concat(BundledPacks.INDEX.keySet().stream(), folders.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Each pack is loaded when it is first asked for. */
    public Packs lazily() {
        return new Packs(ids(), this::pack);
    }

    /** The demo data of every pack that has some. */
    public List<Demo> demos() {
        return ids().stream()
                .flatMap(id -> Demo.of(pack(id).definition()).stream())
                .toList();
    }

    /** Loads one of the {@link #ids}. */
    public DefinedPack pack(String id) {
        if (!ids().contains(id)) {
            throw new IllegalArgumentException("There is no pack " + id + "." + Nearest.hint(id, ids()));
        }
        List<Layer> layers = layers(id, new ArrayList<>());
        Setting settings = Layer.merged(layers, "settings");
        Setting format = Layer.merged(layers, "format");
        Stream<PackCode> bundled = layers.stream()
                .map(Layer::id)
                .distinct()
                .flatMap(layer -> code.getOrDefault(layer, List.of()).stream())
                .map(maker -> maker.apply(settings));
        List<PackCode> own =
                Stream.concat(NcpdpCode.of(format, settings).stream(), bundled).toList();
        if (format.text().equals(X12)) {
            List<PackCode> all = Stream.concat(RoutingCode.of(settings).stream(), own.stream())
                    .toList();
            PackDefinition definition = PackDefinition.of(layers, all, X12Fields::declare);
            return new DefinedPack(X12Pack.of(definition), definition);
        }
        if (format.text().equals(FlatFormat.NAME)) {
            FlatFormat flat = new FlatFormat(layers);
            return defined(
                    flat.versioned(layers),
                    Stream.concat(Stream.of(flat), own.stream()).toList());
        }
        return defined(layers, own);
    }

    /** A pack whose Java reads its format. */
    private static DefinedPack defined(List<Layer> layers, List<PackCode> own) {
        Setting format = Layer.merged(layers, "format");
        PackDefinition definition = PackDefinition.of(layers, own, words -> {});
        Setting settings = definition.settings();
        definition.allowSettings(List.of());
        settings.get("limits").only("bytes", "records");
        settings.get("responses")
                .only(Stream.concat(
                                Stream.of("name", "timeZone"),
                                own.stream().flatMap(one -> one.responseKinds().stream()))
                        .toList());
        Pack reader = own.stream()
                .flatMap(one -> one.format(definition).stream())
                .reduce((parent, child) -> child)
                .orElseThrow(() ->
                        format.error("Nothing reads the format \"" + format.text() + "\". Extend a pack that does."));
        return new DefinedPack(reader, definition);
    }

    private List<Layer> layers(String id, List<String> children) {
        List<Layer> own = new ArrayList<>();
        if (BundledPacks.INDEX.containsKey(id)) {
            own.add(Layer.read(id, PackFiles.onClassPath(PackCatalog.class, "packs/" + id)));
        }
        PackFiles folder = folders.get(id);
        if (folder != null) {
            own.add(Layer.read(id, folder));
        }
        Setting main = own.get(0).main();
        main.get("title").text();
        for (String key : List.of("extends", "format")) {
            if (own.size() > 1 && own.get(1).main().get(key).present()) {
                throw own.get(1)
                        .main()
                        .get(key)
                        .error("This folder amends the bundled pack " + id + ", so it cannot set \"" + key + "\".");
            }
        }
        Setting parent = main.get("extends");
        if (main.get("format").present()) {
            if (parent.present()) {
                throw parent.error(
                        "A pack has the format of the one that it extends. Give \"extends\" or \"format\", not both.");
            }
            return own;
        }
        String parentId = parent.present() ? parent.oneOf(ids()) : BASE;
        children.add(id);
        if (children.contains(parentId)) {
            throw parent.error(
                    "The packs extend each other in a circle: " + String.join(", ", children) + ", " + parentId + ".");
        }
        return Stream.concat(layers(parentId, children).stream(), own.stream()).toList();
    }
}
