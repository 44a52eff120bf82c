package org.claimgate.ncpdp.dictionary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A dictionary for each version: Telecommunication 5.1 and D.0, and Financial Information Reporting 1.2. */
public final class Dictionaries {

    public static final List<String> VERSIONS = List.of("D0", "51", "12");

    /** Read when first needed. */
    private static final class Standard {
        static final String TABLE = table();
        static final Dictionaries ALL = new Dictionaries("");
    }

    private final Map<String, Dictionary> byVersion = new LinkedHashMap<>();

    private Dictionaries(String more) {
        VERSIONS.forEach(version -> byVersion.put(
                version,
                new DictionaryTable(version).read(Standard.TABLE).read(more).finish()));
    }

    public static Dictionaries standard() {
        return Standard.ALL;
    }

    /**
     * The standard ones with more lines.
     *
     * @throws IllegalArgumentException with the line at fault and the cause
     */
    public static Dictionaries with(String more) {
        return more.isBlank() ? standard() : new Dictionaries(more);
    }

    public @Nullable Dictionary find(String version) {
        return byVersion.get(version);
    }

    /** That of a version, or of D.0 if there is none. */
    public Dictionary nearest(String version) {
        return Objects.requireNonNull(byVersion.getOrDefault(version, byVersion.get(VERSIONS.get(0))));
    }

    /** {@code batch}, {@code detail} or {@code trailer}, which all versions share. */
    public Part envelope(String name) {
        return nearest("").segment(name);
    }

    public Collection<Dictionary> all() {
        return Collections.unmodifiableCollection(byVersion.values());
    }

    private static String table() {
        try (InputStream in = Objects.requireNonNull(Dictionaries.class.getResourceAsStream("/ncpdp/dictionary.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
