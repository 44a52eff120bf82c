package org.claimgate.packs.ncpdp;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.result.Usage;
import org.claimgate.engine.text.Zeros;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.write.BatchWriter;
import org.claimgate.ncpdp.write.Draft;

/** Writes batches and bare transmissions of invented requests, fitted to the programme by the setting {@code generate}. */
final class RxGenerator implements Generator {

    private static final Pattern SLOT = Pattern.compile("\\{(sender|kind|seed|serial|digits|day)(?::(-?\\d{1,3}))?}");
    private static final String BARE = " bare";
    private static final long SERIALS_OF_A_SEED = 1_000_003;

    private final Profile profile;
    private final List<Pharmacy> code;
    private final Map<String, String> kinds;
    private final Setting values;
    private final String sender;
    private final String receiver;
    private final String fileName;

    RxGenerator(Setting generate, Profile profile, List<Pharmacy> code) {
        generate.only("kinds", "sender", "receiver", "fileName", "set");
        this.profile = profile;
        this.code = code;
        String first = profile.transactions().contains("B1")
                ? "B1"
                : profile.transactions().get(0);
        generate.get("kinds")
                .entries()
                .values()
                .forEach(kind -> kind.oneOf(profile.transactions().stream()
                        .flatMap(one -> Stream.of(one, one + BARE))
                        .toList()));
        kinds = generate.get("kinds").present()
                ? generate.get("kinds").textsByKey()
                : Map.of(first.toLowerCase(Locale.ROOT), first);
        values = generate.get("set");
        values.entries()
                .values()
                .forEach(section -> section.entries().forEach((path, value) -> profile.path(value, path)));
        sender = generate.get("sender").text(Generating.DEMO_SENDER);
        receiver = generate.get("receiver").text("CLAIMGATE");
        fileName = generate.get("fileName").text("{kind}-{day}-{seed}.ncpdp");
    }

    @Override
    public List<Kind> kinds() {
        return kinds.keySet().stream().map(id -> new Kind(id, true)).toList();
    }

    @Override
    public String fileName(Generating request) {
        return filled(fileName, request, 0, new SplittableRandom(request.seed()));
    }

    @Override
    public void write(Generating request, OutputStream file) throws IOException {
        String kind = Objects.requireNonNull(kinds.get(request.kind()), "There is no such kind.");
        SplittableRandom random = new SplittableRandom(request.seed());
        if (kind.endsWith(BARE)) {
            file.write(invent(kind.replace(BARE, ""), request, 0, request.faultyCount() > 0, random)
                    .bytes());
            return;
        }
        Map<String, String> header = new HashMap<>(Map.of(
                "type",
                "T",
                "sender",
                sender(request),
                "number",
                Long.toString(Math.floorMod(request.seed(), 10_000_000L)),
                "date",
                request.today().toString(),
                "time",
                "0900",
                "fileType",
                request.usage() == Usage.PRODUCTION ? "P" : "T",
                "version",
                profile.batchVersions().get(0),
                "receiver",
                receiver));
        code.forEach(own -> own.inventBatch(header, request));
        BatchWriter batch = new BatchWriter(profile.dictionaries(), header, file);
        long faults = request.faultyCount();
        for (long index = 0; index < request.count(); index++) {
            boolean faulty = (index + 1) * faults / request.count() > index * faults / request.count();
            batch.detail(digits(index + 1, 10), invent(kind, request, index, faulty, random));
        }
        batch.finish("");
    }

    private Draft invent(String transaction, Generating request, long index, boolean faulty, SplittableRandom random) {
        Dictionary dictionary = profile.versions().stream()
                .map(profile.dictionaries()::nearest)
                .filter(one -> one.transactions().containsKey(transaction))
                .findFirst()
                .orElseThrow();
        long serial = Math.floorMod(request.seed(), 1_000_000_000L) * SERIALS_OF_A_SEED + index;
        Draft draft = InventedRequest.of(profile, dictionary, transaction, request.today(), serial, random);
        for (Setting section : Profile.sectionsFor(values, transaction)) {
            section.entries().forEach((path, value) -> draft.set(path, filled(value.text(), request, serial, random)));
        }
        code.forEach(own -> own.invent(draft, request, index, random));
        if (faulty) {
            spoil(draft, transaction, random);
        }
        return draft;
    }

    private static void spoil(Draft draft, String transaction, SplittableRandom random) {
        if (transaction.equals("E1") || transaction.startsWith("F")) {
            draft.set("insurance.cardholderId", "");
            return;
        }
        switch (random.nextInt(3)) {
            case 0 -> draft.set("claim.prescriptionNumber", "RX1234");
            case 1 -> draft.set("claim.productId", "");
            default -> draft.set("header.dateOfService", "20260231");
        }
    }

    private String filled(String template, Generating request, long serial, SplittableRandom random) {
        if (template.indexOf('{') < 0) {
            return template;
        }
        return SLOT.matcher(template).replaceAll(slot -> {
            int size = slot.group(2) == null ? 0 : Integer.parseInt(slot.group(2));
            return Matcher.quoteReplacement(
                    switch (slot.group(1)) {
                        case "sender" ->
                            size > 0
                                    ? sender(request)
                                            .substring(
                                                    0,
                                                    Math.min(
                                                            size,
                                                            sender(request).length()))
                                    : sender(request);
                        case "kind" -> request.kind();
                        case "seed" -> digits(request.seed() & Long.MAX_VALUE, size);
                        case "serial" -> digits(serial, size);
                        case "digits" -> digits(random.nextLong(Long.MAX_VALUE), size);
                        default -> request.today().plusDays(size).toString().replace("-", "");
                    });
        });
    }

    private String sender(Generating request) {
        return request.sender().equals(Generating.DEMO_SENDER) ? sender : request.sender();
    }

    /** The last so many digits, with zeros in front; all of them for no size. */
    private static String digits(long number, int size) {
        return size <= 0 ? Long.toString(number) : Zeros.lastDigits(number, size);
    }
}
