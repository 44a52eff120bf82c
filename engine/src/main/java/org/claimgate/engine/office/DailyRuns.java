package org.claimgate.engine.office;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** Runs each daily operation once for each day, also for the days on which nothing was running. */
public final class DailyRuns {

    private static final Shape DUE = Shape.of("day");

    private DailyRuns() {}

    /** Does the oldest run that is due, and says whether there was one. The caller commits, and asks again. */
    public static boolean runNext(Operation operation, ZoneId zone, Office office) throws IOException {
        Key key = Key.of("$daily", operation.name());
        office.register().lock("$daily " + operation.name());
        LocalDateTime now = LocalDateTime.ofInstant(office.now(), zone);
        Optional<LocalDate> noted = office.register().get(key).flatMap(due -> due.date("day"));
        LocalDate day = noted.orElse(now.toLocalDate());
        boolean isDue = !day.atTime(operation.daily().orElseThrow()).isAfter(now);
        if (isDue) {
            operation.run(
                    new Operation.Call(Operator.CLAIMGATE, Fields.NONE, InputStream.nullInputStream(), day, office));
        }
        if (isDue || noted.isEmpty()) {
            office.register().put(key, DUE.with(day.plusDays(isDue ? 1 : 0).toString()));
            office.finish();
        }
        return isDue;
    }
}
