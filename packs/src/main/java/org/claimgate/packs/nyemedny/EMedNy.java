package org.claimgate.packs.nyemedny;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.SplittableRandom;
import org.claimgate.engine.definition.Setting;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.ncpdp.Answer;
import org.claimgate.packs.ncpdp.Pharmacy;

/** The Java of the pack {@code ny-emedny}. */
public final class EMedNy implements PackCode, Pharmacy {
    private final Policy policy;

    public EMedNy(Setting settings) {
        policy = Policy.of(settings);
    }

    @Override
    public Map<String, String> settings() {
        return policy.describe();
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        Duties duties = Duties.NONE
                .withTeller(new Mevs(policy), policy.edits().rules())
                .offering(new Pends(policy).operations())
                .offering(BackOffice.operations())
                .offering(Tables.operations())
                .in(Policy.ZONE);
        return new WrappedPack(inner) {
            @Override
            public Duties duties() {
                return duties;
            }

            /** A partner's dates are told against the day in New York. */
            @Override
            public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
                Submission sent = judging.submission();
                LocalDate today =
                        sent.sender() == null ? judging.today() : LocalDate.ofInstant(sent.receivedAt(), Policy.ZONE);
                super.judge(file, judging.asOf(today), results);
            }

            /** An accepted claim may be a duplicate, or not captured. The fiscal agent takes the daily cycle instead. */
            @Override
            public boolean handsOver(String kind) {
                return false;
            }
        };
    }

    @Override
    public void answer(Answer answer) {
        // A request of another version is refused in that version's own layout.
        if (answer.draft().dictionary().version().equals("51")) {
            new ResponseLayout(answer, new Messages(policy.separator())).write();
        }
    }

    @Override
    public String trailerMessage(Responding responding) {
        return "CYCLE " + Policy.cycle(responding.submission().receivedAt()).format(DateTimeFormatter.BASIC_ISO_DATE);
    }

    @Override
    public void inventBatch(Map<String, String> header, Generating request) {
        header.put(
                "number",
                Integer.toString(
                        request.today().getYear() * 1000 + request.today().getDayOfYear()));
    }

    @Override
    public void invent(Draft draft, Generating request, long index, SplittableRandom random) {
        InventedClaims.fit(draft, request, index);
    }
}
