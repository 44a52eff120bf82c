package org.claimgate.ncpdp.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.text.NearMatch;
import org.claimgate.ncpdp.dictionary.Dictionaries;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.dictionary.TransactionType;

/** What a programme takes, and what it asks beyond the standard. */
public final class Profile {

    public static final List<String> KEYS =
            List.of("dictionary", "versions", "transactions", "batch", "bare", "groupSeparatorOptional", "profile");

    private static final List<String> BATCH_VERSIONS = List.of("12", "11");
    /** Their references are held in memory. */
    private static final int MOST_UNIQUE = 100_000;

    private final Dictionaries dictionaries;
    private final List<String> versions;
    private final List<String> transactions;
    private final List<String> batchVersions;
    private final List<String> groupSeparatorOptional;
    private final Setting sections;
    private final boolean takesBare;
    private final boolean uniqueReferences;
    private final long mostDetails;
    private final int enrolledLength;
    private final Map<String, Demands> demands = new ConcurrentHashMap<>();

    public Profile(Setting settings) {
        try {
            dictionaries = Dictionaries.with(settings.get("dictionary").text(""));
        } catch (IllegalArgumentException e) {
            throw settings.get("dictionary").error(String.valueOf(e.getMessage()));
        }
        versions = some(settings.get("versions"), Dictionaries.VERSIONS);
        List<String> known = versions.stream()
                .flatMap(version -> dictionaries.nearest(version).transactions().keySet().stream())
                .distinct()
                .toList();
        transactions = some(settings.get("transactions"), known);
        groupSeparatorOptional = settings.get("groupSeparatorOptional").items().stream()
                .map(code -> code.oneOf(known))
                .toList();
        takesBare = settings.get("bare").flag(true);
        Setting batch = settings.get("batch").only("versions", "details", "uniqueReferences", "enrolledLength");
        batchVersions = some(batch.get("versions"), BATCH_VERSIONS);
        mostDetails = batch.get("details").number(1, Submission.MAX_RECORDS, Submission.MAX_RECORDS);
        uniqueReferences = batch.get("uniqueReferences").flag(false);
        if (uniqueReferences && mostDetails > MOST_UNIQUE) {
            throw batch.error("\"uniqueReferences\" needs \"details\" of at most " + MOST_UNIQUE + ".");
        }
        enrolledLength = (int) batch.get("enrolledLength").number(0, 24, 24);
        sections = settings.get("profile");
        sections.entries().values().forEach(section -> verify(section, known));
    }

    /** The standard alone. */
    public static Profile standard() {
        return new Profile(Setting.absent("ncpdp"));
    }

    /** Those of a map's values whose key is {@code all}, or lists the code, as {@code B1 B3} does. */
    public static List<Setting> sectionsFor(Setting byCodes, String code) {
        return byCodes.entries().values().stream()
                .filter(section -> section.name().equals("all")
                        || List.of(section.name().split(" ")).contains(code))
                .toList();
    }

    public Dictionaries dictionaries() {
        return dictionaries;
    }

    /** The first is the usual one. */
    public List<String> versions() {
        return versions;
    }

    public List<String> transactions() {
        return transactions;
    }

    /** The first is the usual one. */
    public List<String> batchVersions() {
        return batchVersions;
    }

    /** Whether a transaction must not have a segment. */
    public boolean forbids(Dictionary dictionary, String code, Part segment) {
        return demands(dictionary, code).forbids(segment);
    }

    /** The path of a segment, group or field that some version has. */
    public String path(Setting written, String path) {
        if (dictionaries.all().stream().allMatch(dictionary -> dictionary.find(path) == null)) {
            List<String> known = dictionaries.all().stream()
                    .flatMap(dictionary -> dictionary.parts().stream())
                    .flatMap(part -> Stream.concat(
                            Stream.of(part.path()),
                            part.fields().stream().map(field -> part.path() + "." + field.name())))
                    .toList();
            throw written.error("\"" + path + "\" is no segment, group or field." + NearMatch.hint(path, known));
        }
        return path;
    }

    /** In plain words. */
    public String describe() {
        return "batch " + NcpdpRules.either(batchVersions) + (takesBare ? " or one bare transmission" : "")
                + "; version "
                + NcpdpRules.either(versions) + "; " + String.join(", ", transactions)
                + (mostDetails == Submission.MAX_RECORDS
                        ? ""
                        : String.format(Locale.ROOT, "; at most %,d details", mostDetails));
    }

    boolean takesBare() {
        return takesBare;
    }

    boolean uniqueReferences() {
        return uniqueReferences;
    }

    long mostDetails() {
        return mostDetails;
    }

    /** How many characters of a batch's sender are an enrolled id; 0 if it is not compared. */
    int enrolledLength() {
        return enrolledLength;
    }

    boolean isGroupSeparatorOptional(String code) {
        return groupSeparatorOptional.contains(code);
    }

    /** For a code that is none, as for the batch's own records, the section {@code all} applies alone. */
    Demands demands(Dictionary dictionary, String code) {
        TransactionType type = dictionary.transactions().get(code);
        return demands.computeIfAbsent(
                type == null ? dictionary.version() : dictionary.version() + code,
                key -> new Demands(
                        dictionary,
                        type == null ? List.of() : type.segments(),
                        sectionsFor(sections, type == null ? "" : code)));
    }

    /** Responses are held to the standard alone. */
    Demands demandsOfResponses(Dictionary dictionary) {
        return demands.computeIfAbsent(
                dictionary.version() + " response", key -> new Demands(dictionary, List.of("status"), List.of()));
    }

    private void verify(Setting section, List<String> codes) {
        if (!section.name().equals("all")
                && !codes.containsAll(List.of(section.name().split(" ")))) {
            throw section.error(
                    "\"" + section.name() + "\" must be \"all\", or transaction codes with blanks between them.");
        }
        section.only("require", "optional", "forbid", "ignore", "values", "repeats");
        Stream.of("require", "optional", "forbid", "ignore")
                .flatMap(demand -> section.get(demand).items().stream())
                .filter(named -> !named.text().equals(Demands.UNLISTED))
                .forEach(named -> path(named, named.text()));
        section.get("values").entries().forEach((path, values) -> path(values, path));
        section.get("repeats").entries().forEach((path, most) -> path(most, path));
        // Its patterns and numbers are read now, so that a broken pack is refused at load.
        versions.forEach(
                version -> new Demands(dictionaries.nearest(version), List.of(), List.of(section)).requiredSegments());
    }

    private static List<String> some(Setting listed, List<String> known) {
        return listed.items().isEmpty()
                ? known
                : listed.items().stream().map(item -> item.oneOf(known)).toList();
    }
}
