package org.claimgate.packs.datacall;

import java.util.Map;
import org.claimgate.engine.office.Operation;
import org.claimgate.engine.office.Outcome;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.office.Refusal;
import org.claimgate.engine.office.Role;

/** The carrier group and quarter that an operation is asked about. */
public record Asked(String group, Quarter quarter) {

    static final Parameter YEAR = Parameter.text("year", "Reporting year", 4);

    /** An operation for providers and staff that takes these two. */
    public static Operation.Builder operation(String name, String title, String summary) {
        return Operation.named(name, title, summary)
                .by(Role.values())
                .takes(
                        Parameter.text("group", "Carrier group code", 5).required(),
                        YEAR.required(),
                        Parameter.choice(
                                        "quarter",
                                        "Reporting quarter",
                                        "1",
                                        "January to March",
                                        "2",
                                        "April to June",
                                        "3",
                                        "July to September",
                                        "4",
                                        "October to December")
                                .required());
    }

    public static Asked of(Operation.Call call) {
        return new Asked(
                call.input().text("group"),
                new Quarter(year(call), Integer.parseInt(call.input().text("quarter"))));
    }

    /** This year, if none is given. */
    static int year(Operation.Call call) {
        String year = call.input().text("year");
        if (!year.matches("([12]\\d{3})?")) {
            throw Refusal.badField("year", "Reporting year (year) must be a year such as 2026.");
        }
        return year.isEmpty() ? call.today().getYear() : Integer.parseInt(year);
    }

    /** For an {@link Outcome.Action}. */
    public Map<String, String> input() {
        return Map.of(
                "group",
                group,
                "year",
                Integer.toString(quarter.year()),
                "quarter",
                Integer.toString(quarter.number()));
    }
}
