package org.claimgate.packs.bcteleplan;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.claimgate.engine.directory.Member;
import org.claimgate.engine.office.Key;
import org.claimgate.engine.office.Office;
import org.claimgate.engine.office.Register;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.Shape;

/** Answers an eligibility request, from a B04 record or online, and keeps the promise that the answer makes. */
final class Eligibility {
    /** The field of a request that holds its answer. */
    static final String REPLY = "reply";

    private static final int HONOUR_DAYS = 7;
    private static final Key PROMISES = Key.of("promise");
    private static final Shape ANSWER = Shape.of("code", "text", "validDate", "statusText", "pbfStatus");
    private static final Shape PROMISE = Shape.of("from", "to", "claimBy");
    private static final Map<String, String> TEXTS = Map.ofEntries(
            Map.entry("", "COVERED"),
            Map.entry("AA", "NUMBER IS MISSING OR FAILS ITS CHECK"),
            Map.entry("AB", "NUMBER IS NOT ON FILE"),
            Map.entry("AF", "NOT COVERED ON THE DATE OF SERVICE"),
            Map.entry("AH", "DEPENDANT NUMBER IS MISSING OR INVALID"),
            Map.entry("AI", "NO ONE WITH THIS BIRTH DATE IS ON FILE"),
            Map.entry("AJ", "DEPENDANT NUMBER MUST BE 00"),
            Map.entry("AL", "DATE IS INVALID OR BEFORE COVERAGE"),
            Map.entry("AM", "INITIAL IS NOT THE ONE ON FILE"),
            Map.entry("AQ", "SURNAME IS NOT THE ONE ON FILE"),
            Map.entry("AV", "NOT CHECKED: CONTACT SUPPORT"),
            Map.entry("VA", "PAYEE NUMBER IS MISSING OR INVALID"),
            Map.entry("W2", "PAYEE IS NOT CONNECTED TO THIS CENTRE"),
            Map.entry("W3", "PAYEE IS NOT ACTIVE"),
            Map.entry("W7", "NOT GIVEN FOR INSTITUTIONS"),
            Map.entry("W8", "NOT GIVEN FOR NEWBORNS"),
            Map.entry("XB", "STATUS REQUEST MUST BE A, E OR BLANK"),
            Map.entry("XC", "SEX MUST BE F, M OR BLANK"));

    private final Office office;
    private final Patients patients;
    private final LocalDate today;

    Eligibility(Office office, Patients patients, LocalDate today) {
        this.office = office;
        this.patients = patients;
        this.today = today;
    }

    static Fields refusal(String code) {
        return ANSWER.with(code, TEXTS.getOrDefault(code, ""), "", "", "");
    }

    /** For a well-formed request of a sound payee, whose patient has been fetched. */
    Fields answer(Fields request) {
        String number = request.text("registration");
        Member member = patients.find(number).orElse(null);
        if (member == null) {
            return refusal(patients.areLoaded() ? "AB" : "AV");
        }
        Optional<Edit> misnamed = Patients.nameFault(member, request.text("nameVerify"));
        LocalDate day = request.date("serviceDate").orElse(today);
        if (misnamed.isPresent()) {
            return refusal(misnamed.get().code());
        } else if (!isBornOn(member, request.text("birthDate"))) {
            return refusal("AI");
        } else if (!patients.isCovered(member, day, day)) {
            return refusal(patients.isCovered(member, day, LocalDate.MAX) ? "AL" : "AF");
        }
        return ANSWER.with(
                "",
                TEXTS.get(""),
                day.isAfter(today)
                        ? ""
                        : promise(member, request.text("payee"), day).toString(),
                status(number, request.text("statusRequest"), day),
                pbfStatus(number, request.text("payee"), day));
    }

    /** Whether a reply promised this payee that a claim for this day would be honoured if it came by today. */
    boolean isPromised(String number, String payee, LocalDate day) {
        return office.register()
                .under(PROMISES.plus(number, payee))
                .map(Register.Item::fields)
                .anyMatch(promise -> !day.isBefore(promise.date("from").orElseThrow())
                        && !day.isAfter(promise.date("to").orElseThrow())
                        && !today.isAfter(promise.date("claimBy").orElseThrow()));
    }

    /** Today's coverage is promised for a week, or for as much of it as is covered; a past day's for that day. */
    private LocalDate promise(Member member, String payee, LocalDate day) {
        LocalDate last = day;
        while (day.equals(today)
                && last.isBefore(today.plusDays(HONOUR_DAYS))
                && patients.isCovered(member, last.plusDays(1), last.plusDays(1))) {
            last = last.plusDays(1);
        }
        LocalDate claimBy = (last.isAfter(today) ? last : today).plusDays(HONOUR_DAYS);
        office.register()
                .put(
                        PROMISES.plus(member.memberId(), payee, day, claimBy),
                        PROMISE.with(day.toString(), last.toString(), claimBy.toString()));
        return last;
    }

    private String status(String number, String request, LocalDate day) {
        if (request.isEmpty()) {
            return "";
        } else if (!Registries.STATUS_ITEMS.isLoaded(office)) {
            return "NOT AVAILABLE";
        }
        List<LocalDate> days = Services.paid(
                office,
                number,
                item -> Registries.STATUS_ITEMS.rows(office, item).stream()
                        .anyMatch(row -> row.text("status_request").equals(request)));
        if (request.equals("A")) {
            return "PAID IN " + day.getYear() + ": "
                    + days.stream()
                            .filter(paid -> paid.getYear() == day.getYear())
                            .count();
        }
        return days.stream()
                .max(Comparator.naturalOrder())
                .map(last -> "LAST EYE EXAM " + last.format(DateTimeFormatter.BASIC_ISO_DATE))
                .orElse("NO EYE EXAM PAID");
    }

    private String pbfStatus(String number, String payee, LocalDate day) {
        if (Registries.PAYEES
                        .row(office, today, payee)
                        .filter(row -> Registries.flag(row, "pbf"))
                        .isEmpty()
                || !Registries.PBF.isLoaded(office)) {
            return "";
        }
        return Registries.PBF
                .row(office, day, number)
                .map(row -> !row.text("payee").equals(payee)
                        ? "O"
                        : row.text("status").matches("[RD]") ? row.text("status") : "Y")
                .orElse("N");
    }

    private static boolean isBornOn(Member member, String sent) {
        LocalDate born = member.birthDate();
        return born == null || born.format(DateTimeFormatter.BASIC_ISO_DATE).startsWith(sent.replaceFirst("00$", ""));
    }
}
