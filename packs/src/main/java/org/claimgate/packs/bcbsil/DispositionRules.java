package org.claimgate.packs.bcbsil;

import java.util.List;
import org.claimgate.engine.finding.RuleInfo;

/** The rules that compare a disposition with its sender, its claim and the dispositions before it. */
final class DispositionRules {
    static final RuleInfo FUND = RuleInfo.error(
            "fund-not-sender",
            7,
            "The Fund ID is one of the partner's sender ids.",
            "Give the ID that BCBSIL assigned to your Fund.");
    static final RuleInfo UNKNOWN = RuleInfo.error(
            "claim-unknown",
            7,
            "The claim was sent to this Fund.",
            "Return the DCN, and for BlueCard the SCCF number, as they came.");
    static final RuleInfo MEMBER = RuleInfo.error(
            "member-number-differs",
            7,
            "The member number is the one that was sent.",
            "Return it as it came in columns 185-200, and put a correction in 225-240.");
    static final RuleInfo VERSION = RuleInfo.error(
            "version-differs",
            7,
            "The version is the one that was sent.",
            "Return the version that came with the claim.");
    static final RuleInfo KEY = RuleInfo.error(
            "claim-key-differs",
            7,
            "The group, the claim number and an unsplit claim's total charge are those that were sent.",
            "Return the key data as they came.");
    static final RuleInfo DISCOUNT = RuleInfo.error(
            "discount-required",
            7,
            "An institutional claim's eligible services have a discount if a percentage was sent and the Fund is primary.",
            "Give each service's interim discount.");
    static final RuleInfo UNMARKED = RuleInfo.error(
            "correction-unmarked",
            7,
            "The next record for a rejected disposition has the reject indicator 2.",
            "Set the indicator to 2, and keep the reject reason codes that came back.");
    static final RuleInfo UNEXPECTED = RuleInfo.warning(
            "correction-unexpected",
            7,
            "A correction follows a reject.",
            "Leave the reject indicator blank, unless it is the claim's key that you have corrected.");
    static final RuleInfo REPEATED = RuleInfo.error(
            "payment-repeated",
            7,
            "A claim is paid once for each split indicator and adjustment suffix.",
            "Leave the record out, or send the change under the next adjustment suffix.");
    static final RuleInfo CREDIT = RuleInfo.warning(
            "credit-needs-refund",
            7,
            "An adjustment that lowers the draft amount has an RFCR amount.",
            "Give the amount that the provider returned.");

    static final List<RuleInfo> ALL =
            List.of(FUND, UNKNOWN, MEMBER, VERSION, KEY, DISCOUNT, UNMARKED, UNEXPECTED, REPEATED, CREDIT);
    static final List<RuleInfo> NEEDING_CLAIMS = List.of(UNKNOWN, MEMBER, VERSION, KEY, DISCOUNT);

    private DispositionRules() {}
}
