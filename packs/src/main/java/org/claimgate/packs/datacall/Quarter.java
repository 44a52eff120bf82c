package org.claimgate.packs.datacall;

import java.time.LocalDate;

/** A reporting quarter. */
public record Quarter(int year, int number) {

    private static final int MONTHS = 3;

    public static Quarter of(LocalDate day) {
        return new Quarter(day.getYear(), (day.getMonthValue() - 1) / MONTHS + 1);
    }

    /** Reads what {@link #toString} gave. */
    public static Quarter parse(String text) {
        int at = text.indexOf('Q');
        return new Quarter(Integer.parseInt(text.substring(0, at)), Integer.parseInt(text.substring(at + 1)));
    }

    public LocalDate firstDay() {
        return LocalDate.of(year, (number - 1) * MONTHS + 1, 1);
    }

    public LocalDate lastDay() {
        return firstDay().plusMonths(MONTHS).minusDays(1);
    }

    /** The end of the following quarter. */
    public LocalDate due() {
        return of(lastDay().plusDays(1)).lastDay();
    }

    public Quarter previous() {
        return of(firstDay().minusDays(1));
    }

    /** Such as {@code 2026Q1}. Registers store it. */
    @Override
    public String toString() {
        return year + "Q" + number;
    }
}
