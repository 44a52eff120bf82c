package org.claimgate.packs.bcbsil.transmittal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;

/** The Full Service Unit's calendar: weekdays that are not holidays. */
public record BusinessDays(Set<LocalDate> holidays) {
    /** The business day to which work on a day belongs: that day, or else the next one. */
    LocalDate of(LocalDate day) {
        LocalDate open = day;
        while (open.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0 || holidays.contains(open)) {
            open = open.plusDays(1);
        }
        return open;
    }
}
