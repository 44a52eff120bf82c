package org.claimgate.packs.nsmsi;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;

/** A file that was posted in an MSIeLink session, as its submission's name tells. */
record Request(String submitter, long number, String service) {
    private static final Pattern NAME = Pattern.compile("msielink-([A-Z0-9]{3})-([0-9]{1,18})\\.(se|er)");

    static Optional<Request> of(String fileName) {
        Matcher name = NAME.matcher(fileName);
        return name.matches()
                ? Optional.of(new Request(name.group(1), Long.parseLong(name.group(2)), name.group(3)))
                : Optional.empty();
    }

    String fileName() {
        return "msielink-" + submitter + "-" + number + "." + service;
    }

    boolean isEligibility() {
        return service.equals("er");
    }

    /** The queue in which its response waits. */
    String queue() {
        return isEligibility() ? service : Queue.ADJUDICATIONS;
    }

    /** Tells the session that the response is ready. */
    void noteAnswered(Register register) {
        register.put(Key.of("answered", submitter), Fields.NONE.plus("file", fileName()));
    }

    boolean isAnswered(Register register) {
        return register.get(Key.of("answered", submitter))
                .filter(last -> last.text("file").equals(fileName()))
                .isPresent();
    }
}
