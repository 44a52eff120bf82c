package org.claimgate.packs.tnencounters;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.Location;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.pack.Generator;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Envelope;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.text.PartnerText;
import org.claimgate.packs.hipaa.Replies;

/** X12 or NCPDP inside a ZIP archive. A file that is refused as a whole was not picked up, and gets only a note that says so. */
final class ZippedPack extends WrappedPack {

    static final RuleInfo MEMBER_NAME = RuleInfo.error(
            "zip-member-name",
            7,
            "The archive's member has the archive's name, with .txt.",
            "Rename the file inside, and zip it without its folder.");

    private final long unzippedBytes;
    private final long unzippedPharmacyBytes;

    ZippedPack(Pack plain, long unzippedBytes, long unzippedPharmacyBytes) {
        super(plain);
        this.unzippedPharmacyBytes = unzippedPharmacyBytes;
        this.unzippedBytes = unzippedBytes;
    }

    @Override
    public InputStream unpack(InputStream file) throws IOException {
        return new ZipMember(file, Math.max(unzippedBytes, unzippedPharmacyBytes));
    }

    @Override
    public void judge(InputStream file, Judging judging, ResultsBuilder results) throws IOException {
        try {
            boolean isPharmacy = judging.submission().fileName().startsWith(EncounterName.PHARMACY);
            ZipMember member = new ZipMember(file, isPharmacy ? unzippedPharmacyBytes : unzippedBytes);
            try {
                judgeMember(member, judging, results);
            } finally {
                member.release();
            }
        } catch (ZipFault fault) {
            results.add(Envelope.FILE, fault.finding());
        }
    }

    private void judgeMember(ZipMember member, Judging judging, ResultsBuilder results) throws IOException {
        String wanted = EncounterName.memberOf(judging.submission().fileName());
        if (!member.name().equals(wanted)) {
            results.add(MEMBER_NAME.finding(
                    "The archive holds " + PartnerText.quote(member.name()) + ", but must hold "
                            + PartnerText.quote(wanted) + ".",
                    Location.FILE));
        }
        if (!results.isRejected(Envelope.FILE)) {
            super.judge(member, judging, results);
        }
        if (!results.isRejected(Envelope.FILE)) {
            // Nothing is accepted before the checksum is confirmed, even if the X12 was not read to its end.
            member.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public Optional<Generator> generator() {
        return super.generator().map(ZippedGenerator::new);
    }

    @Override
    public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
        if (!results.file().rejected()) {
            super.respond(results, responding, sink);
            return;
        }
        List<Finding> errors =
                results.file().findings().stream().filter(Finding::isError).toList();
        boolean repeated = errors.stream()
                .anyMatch(error ->
                        error.rule().equals(EarlierNames.REPEATED.info().id()));
        boolean misnamed = errors.stream().anyMatch(error -> error.rule().startsWith("file-name"));
        String extension = repeated ? "dup00.not.got" : misnamed ? "bad.not.got" : "not.got";
        try (Writer out = Replies.text(sink, responding, extension, "text/plain")) {
            out.write(PartnerText.visible(responding.submission().fileName())
                    + " was not picked up, and none of its encounters was taken.\n");
            for (Finding error : errors) {
                out.write(PartnerText.visible(error.rule() + ": " + error.message() + " " + error.fix()) + "\n");
            }
            out.write(repeated ? "" : "Its name has not been used up.\n");
        }
    }
}
