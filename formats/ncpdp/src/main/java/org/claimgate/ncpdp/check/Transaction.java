package org.claimgate.ncpdp.check;

import java.util.List;
import org.claimgate.engine.result.Fields;
import org.claimgate.ncpdp.dictionary.Dictionary;
import org.claimgate.ncpdp.dictionary.Member;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Place;
import org.jspecify.annotations.Nullable;

/**
 * One claim or request, with the header and the segments that it shares with others. It becomes one record.
 *
 * @param position its number in its transmission, from 1
 */
public record Transaction(Transmission transmission, Segments own, int position) {

    /** A segment by its name, which is not {@link Occurrence#present} if it was not sent or its version lacks it. */
    public Occurrence segment(String name, Part ifUnknown) {
        if (name.equals("header")) {
            return transmission.header();
        }
        Part part = transmission.dictionary().find(name) instanceof Part known ? known : ifUnknown;
        Occurrence found = find(part);
        return found != null ? found : Occurrence.absent(part, own.start());
    }

    /** The place of {@code claim.daysSupply} or of {@code pricing}. In a repeating group, that of its segment. */
    public Place place(String path) {
        String[] steps = path.split("\\.");
        Occurrence segment = segment(steps[0], transmission.header().part());
        return Place.of(segment, steps.length > 1 ? steps[1] : "");
    }

    /** The partner's own name for it: its prescription number, or else the first of these that there is. */
    String key(String reference) {
        Member named = transmission.dictionary().find(transmission.isResponse() ? "responseClaim" : "claim");
        Occurrence claim = named instanceof Part part ? own.find(part) : null;
        String number =
                claim == null ? transmission.header().value("transactionId") : claim.value("prescriptionNumber");
        return !number.isEmpty() ? number : !reference.isEmpty() ? reference : transmission.code();
    }

    Fields toFields(String batchSender, String batchNumber, String reference) {
        List<Part> parts = transmission.dictionary().segments(transmission.isResponse());
        int first = Dictionary.RECORD_START.size();
        @Nullable Object[] values = new Object[first + parts.size()];
        values[0] = batchSender;
        values[1] = batchNumber;
        values[2] = reference;
        values[3] = Integer.toString(position);
        values[4] = transmission.header().toFields();
        for (Occurrence segment : transmission.shared().read) {
            values[first + parts.indexOf(segment.part())] = segment.toFields();
        }
        for (Occurrence segment : own.read) {
            values[first + parts.indexOf(segment.part())] = segment.toFields();
        }
        return transmission.dictionary().recordShape(transmission.isResponse()).with(values);
    }

    private @Nullable Occurrence find(Part part) {
        return (part.level().isEach() ? own : transmission.shared()).find(part);
    }
}
