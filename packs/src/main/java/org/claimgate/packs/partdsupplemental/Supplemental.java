package org.claimgate.packs.partdsupplemental;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.office.Duties;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Results;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.ncpdp.Pharmacy;
import org.claimgate.packs.reference.ReferenceTable;

/** The Java of the pack {@code part-d-supplemental}. */
public final class Supplemental implements PackCode, Pharmacy {
    private static final Pattern WITH_SUFFIX = Pattern.compile("([0-9]{20})S(.+)");
    private static final Set<String> LATER_RULES =
            Set.of(Matching.FOUND.id(), Matching.UNAMBIGUOUS.id(), Reports.ORIGINAL.id());

    /** The guide says that 302-C2 is not passed on. */
    @Override
    public Fields describe(Fields fields) {
        return fields.plus("insurance", fields.group("insurance").plus("cardholderId", ""));
    }

    /** Captured means only that the required fields passed. */
    @Override
    public boolean isInResponse(Finding error) {
        return !LATER_RULES.contains(error.rule());
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        Duties duties = Duties.NONE
                .withClerk((judging, office) -> new Matching(office), List.of(Matching.FOUND, Matching.UNAMBIGUOUS))
                .offering(ReferenceTable.operations(Matching.COVERAGE));
        return new WrappedPack(inner) {
            @Override
            public Duties duties() {
                return duties;
            }

            @Override
            public Versioning versioning() {
                return new Reports();
            }

            /** What is accepted goes on to the Part D plans. */
            @Override
            public boolean handsOver(String kind) {
                return true;
            }

            @Override
            public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
                String name = responseName(responding.submission().fileName());
                super.respond(
                        results, responding, usual -> sink.open(new Response(name, usual.kind(), usual.mediaType())));
            }
        };
    }

    private static String responseName(String request) {
        Matcher parts = WITH_SUFFIX.matcher(request);
        return parts.matches() ? parts.group(1) + "R" + parts.group(2) : request + ".Troop.response";
    }
}
