package org.claimgate.packs.availity;

import java.util.Locale;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.Response;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.pack.Submission;
import org.claimgate.engine.text.FileName;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.x12.syntax.EnvelopeWriter;

/** The names of 9.2, for the files of one submitter. */
record FileNames(Responding responding, Submission origin) {

    static final String TEXT = "text/plain";

    /**
     * A name with the minute and a sequence, such as {@code EBR-HUMANA-202601201015-001.ebr}.
     *
     * @param ids what follows the sequence, with its hyphens
     */
    Response minute(String prefix, String ids, String extension, String mediaType) {
        String start = prefix + "-" + Receipt.format(responding.now(), "uuuuMMddHHmm") + "-";
        return named(start, ids, extension, mediaType, prefix + ids);
    }

    /** The name of a 277CA that follows a payer's answer: the second, a zero and a sequence. */
    Response second(String extension, String group) {
        String start = "277-" + Receipt.format(responding.now(), "uuuuMMddHHmmss") + "0";
        return named(start, "", extension, Replies.MEDIA_TYPE, group);
    }

    private Response named(String start, String ids, String extension, String mediaType, String group) {
        Sender sender = origin.sender();
        long sequence = responding.sequences().next(sender == null ? "" : sender.partner(), start + extension);
        return new Response(
                FileName.safe(start + EnvelopeWriter.zeroPadded(sequence, 3) + ids + "." + extension),
                extension.toLowerCase(Locale.ROOT),
                mediaType,
                group);
    }
}
