package org.claimgate.packs.wcio.criticism;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.result.Fields;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.wcio.bureau.Bureau;

/** Adds invented criticisms of policies, as a bureau would send them to the demo's carrier, to another generator's kinds. */
public record CriticismGenerator(Generator others, Layouts layouts, Bureau bureau) implements Generator {
    private static final Kind KIND = new Kind("criticism", false);
    private static final Fields CARRIER =
            Fields.of(Map.of("carrier_code", "99990", "company", "KEYSTONE MUTUAL CASUALTY"));
    private static final List<String> INSUREDS =
            List.of("TIDEWATER BAKERY LLC", "NORTHGATE ROOFING INC", "ALDER STREET CLINIC");
    private static final Fields ERROR = Fields.of(Map.of(
            "errorCode",
            "01043001",
            "messageType",
            "D",
            "message",
            "THE POLICY NUMBER DIFFERS FROM THAT OF THE PRIOR TERM."));

    @Override
    public List<Kind> kinds() {
        return Stream.concat(others.kinds().stream(), Stream.of(KIND)).toList();
    }

    @Override
    public String fileName(Generating request) {
        return request.kind().equals(KIND.id())
                ? Sending.fileName(
                        CARRIER.text("carrier_code"), request.today(), Math.floorMod(request.seed(), 1_000_000))
                : others.fileName(request);
    }

    @Override
    public void write(Generating request, OutputStream file) throws IOException {
        if (!request.kind().equals(KIND.id())) {
            others.write(request, file);
            return;
        }
        Random random = new Random(request.seed());
        Iterator<Criticism> criticisms = Stream.generate(() -> invented(request.today(), random))
                .limit(request.count())
                .iterator();
        new CriticismFile(layouts, bureau).write(criticisms, CARRIER, request.today(), file);
    }

    private static Criticism invented(LocalDate today, Random random) {
        LocalDate effective = today.minusDays(random.nextInt(5, 60));
        return new Criticism(Fields.of(Map.of(
                "carrierCode", CARRIER.text("carrier_code"),
                "policyNumber", "WC" + random.nextInt(100_000, 1_000_000),
                "policyEffectiveDate", effective.toString(),
                "product", "P",
                "transactionCode", "02",
                "transactionIssueDate", effective.minusDays(10).toString(),
                "insured", INSUREDS.get(random.nextInt(INSUREDS.size())),
                "errorStatus", "3",
                "processedDate", today.toString(),
                "errors", List.of(ERROR))));
    }
}
