package org.claimgate.packs.wcio;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.claimgate.engine.pack.Pack;
import org.claimgate.packs.PackCatalog;
import org.claimgate.packs.Verdict;
import org.claimgate.packs.definition.DefinedPack;
import org.claimgate.packs.flatfile.FlatFormat;

/** The pack as one bureau sets it, and its samples with fields changed. */
public final class Wcio {
    static final DefinedPack PENNSYLVANIA = PackCatalog.of(null).pack("wcio");

    private static final Map<String, DefinedPack> BUREAUS = new ConcurrentHashMap<>(Map.of("PA", PENNSYLVANIA));

    private Wcio() {}

    static DefinedPack of(String bureau) {
        return BUREAUS.computeIfAbsent(
                bureau, name -> PackCatalog.of(null).draft("wcio", "settings: {bureau: " + name + "}"));
    }

    /** @param changes a field, its value, the next field, and so on */
    public static String sample(String name, String... changes) {
        String text = Verdict.resource("packs/wcio/samples/" + name + ".txt");
        for (int i = 0; i < changes.length; i += 2) {
            text = FlatFormat.of(PENNSYLVANIA.definition())
                    .edit(text, changes[i], changes[i + 1])
                    .orElseThrow();
        }
        return text;
    }

    static Verdict judge(Pack pack, String file) {
        return Verdict.of(pack, file.getBytes(StandardCharsets.UTF_8), Verdict.OFFLINE);
    }
}
