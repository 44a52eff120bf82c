package org.claimgate.packs.bcbsil.transmittal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Parameter;
import org.claimgate.engine.result.Fields;

/** The fields of the guide's screens. Where two screens give a field different widths, it has the larger. */
final class Screen {
    static final Parameter NUMBER = Parameter.text("requestNumber", "Request number", 12);
    static final Parameter FUND = Parameter.text("fundId", "Labor Fund ID", 12);
    static final Parameter GROUP = Parameter.text("groupNumber", "Group number", 9);
    static final Parameter MEMBER = Parameter.text("memberNumber", "Member number", 20);
    static final Parameter SSN = Parameter.text("memberSsn", "Member's SSN", 9);
    static final Parameter CLAIM = Parameter.text("dcnSccf", "DCN, or SCCF number for BlueCard", 20);
    static final Parameter FUND_CLAIM = Parameter.text("fundClaimNumber", "The Fund's claim number", 20);
    static final Parameter FUND_REQUEST = Parameter.text("fundRequestNumber", "The Fund's request number", 12);
    static final Parameter REQUESTOR = Parameter.text("requestor", "Your name", 28);
    static final Parameter DESCRIPTION = Parameter.of("description", "Request description", Parameter.Type.LINES, 400);

    static final Parameter CLAIM_TYPE =
            Parameter.choice("claimType", "Claim type", "0", "Professional", "1", "Inpatient", "2", "Outpatient");
    static final Parameter LOCATION =
            Parameter.choice("claimLocation", "Claim location", "L", "Local", "B", "BlueCard");
    static final Parameter TYPE = Parameter.choice(
            "requestType",
            "Request type",
            "R",
            "Request, from a Fund",
            "I",
            "Informational only, from the Full Service Unit");
    static final Parameter STATUS =
            Parameter.choice("status", "Status", "O", "Open", "P", "Pended", "C", "Closed", "D", "Deleted");
    static final Parameter ORIGIN = side("origin", "Origin");
    static final Parameter AWAITS = side("mustRespond", "Who must respond");
    static final Parameter CODE = Parameter.choice(
            "requestCode", "Request code",
            "01", "Local: R01 adjustment. BlueCard: 240",
            "02", "Local: reopen DCN. BlueCard: new SF",
            "03", "Local: R03 adjustment. BlueCard: additional payment request",
            "04", "Reopen DCN under another member ID",
            "05", "R05 adjustment (Local only)",
            "06", "Refund request",
            "07", "Medical record request",
            "08", "Verify patient",
            "09", "Review provider information",
            "10", "Need itemized bill (Local only)",
            "11", "Overpayment due to COB: need the other carrier's name",
            "12", "Need EOB",
            "13", "Provider balance billing",
            "14", "Copy of claim",
            "15", "None of the above, or other",
            "16", "High priority issue",
            "17", "Customer service");

    static final List<Parameter> NAMES = List.of(
            Parameter.text("subscriberFirstName", "Subscriber's first name", 20),
            Parameter.text("subscriberInitial", "Subscriber's middle initial", 1),
            Parameter.text("subscriberLastName", "Subscriber's last name", 28),
            Parameter.text("patientFirstName", "Patient's first name", 20),
            Parameter.text("patientInitial", "Patient's middle initial", 1),
            Parameter.text("patientLastName", "Patient's last name", 28));

    /** What can be changed on the day of the request, besides its status. */
    static final List<Parameter> EDITABLE = Stream.concat(
                    Stream.of(CODE, CLAIM_TYPE, TYPE, DESCRIPTION), NAMES.stream())
            .toList();

    private Screen() {}

    /** The meaning of the code that a request has in a field; empty if it has none. */
    static String meaning(Parameter field, Fields request) {
        return field.choices().getOrDefault(request.text(field.name()), "");
    }

    /** Those of some fields that have a value, to fill in the next screen. */
    static Map<String, String> values(Fields from, List<Parameter> fields) {
        return fields.stream()
                .map(Parameter::name)
                .filter(name -> !from.text(name).isEmpty())
                .collect(Collectors.toMap(name -> name, from::text, (first, second) -> first, LinkedHashMap::new));
    }

    private static Parameter side(String name, String label) {
        return Parameter.choice(
                name, label, Side.FUND.code, Side.FUND.title, Side.SERVICE_UNIT.code, Side.SERVICE_UNIT.title);
    }
}
