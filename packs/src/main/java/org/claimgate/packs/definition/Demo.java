package org.claimgate.packs.definition;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;

/**
 * What the demo loads and sends for one pack, from its {@code demo/demo.yaml}.
 *
 * @param tables the pack's own reference tables, by name
 * @param asOf a day on which the samples get their verdicts
 */
public record Demo(
        String pack,
        Partner partner,
        LocalDate asOf,
        List<File> plans,
        List<File> members,
        List<File> providers,
        List<File> payers,
        List<File> codeSets,
        Map<String, File> tables,
        List<File> good,
        List<File> bad) {

    private static final String MANIFEST = "demo/demo.yaml";

    /** The partner to enrol, for test and production. */
    public record Partner(String id, String name, List<String> senderIds, List<String> permissions) {

        public Sender asSender() {
            return new Sender(id, Set.copyOf(senderIds), Set.of(Usage.values()), Set.copyOf(permissions));
        }
    }

    /** @param name the name under which it is sent */
    public record File(String name, byte[] bytes) {}

    /** Empty if the pack's own folder has no manifest. */
    public static Optional<Demo> of(PackDefinition pack) {
        return pack.layers().stream()
                .filter(layer -> layer.id().equals(pack.info().id())
                        && layer.files().find(MANIFEST).isPresent())
                .reduce((bundled, amendment) -> amendment)
                .map(layer -> read(layer.files().yaml(MANIFEST), pack));
    }

    private static Demo read(Setting manifest, PackDefinition pack) {
        manifest.only(
                "partner", "asOf", "plans", "members", "providers", "payers", "codeSets", "tables", "good", "bad");
        Setting partner = manifest.get("partner").only("id", "name", "senderIds", "permissions");
        for (String key : List.of("asOf", "good", "bad")) {
            if (manifest.get(key).items().isEmpty()) {
                throw manifest.error("\"" + key + "\" is missing.");
            }
        }
        Function<String, List<File>> tables = key -> files(manifest.get(key), pack);
        Function<String, List<File>> samples = key -> tables.apply(key).stream()
                .map(file -> new File(file.name(), pack.asSent(file.bytes(), file.name())))
                .toList();
        Map<String, File> own = new LinkedHashMap<>();
        manifest.get("tables")
                .entries()
                .forEach((name, path) -> own.put(name, files(path, pack).get(0)));
        return new Demo(
                pack.info().id(),
                new Partner(
                        partner.get("id").text(),
                        partner.get("name").text(),
                        partner.get("senderIds").texts(),
                        partner.get("permissions").texts()),
                manifest.get("asOf").date(LocalDate.EPOCH),
                tables.apply("plans"),
                tables.apply("members"),
                tables.apply("providers"),
                tables.apply("payers"),
                tables.apply("codeSets"),
                own,
                samples.apply("good"),
                samples.apply("bad"));
    }

    private static List<File> files(Setting listed, PackDefinition pack) {
        return listed.items().stream()
                .map(item -> {
                    Setting path = item.isMap() ? item.only("file", "name").get("file") : item;
                    String own = path.text().substring(path.text().lastIndexOf('/') + 1);
                    return new File(item.isMap() ? item.get("name").text(own) : own, pack.file(path));
                })
                .toList();
    }
}
