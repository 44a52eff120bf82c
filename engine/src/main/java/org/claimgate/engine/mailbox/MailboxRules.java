package org.claimgate.engine.mailbox;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.claimgate.engine.definition.Setting;

/**
 * All that a pack says about its partners' mailboxes. Every setting is optional.
 *
 * <pre>
 * settings:
 *   mailbox:
 *     folders: ...     # see {@link Folders}
 *     pickUp: ...      # see {@link PickUp}
 *     archive: ...     # see {@link Archiving}
 *     delivery: ...    # see {@link DeliveryRules}
 *   preferences: ...   # see {@link Preference}
 * </pre>
 *
 * @param preferences the pack's own, and then those that its delivery rules offer
 * @param zone of chosen hours and of midnight: the setting {@code responses.timeZone}, or else UTC
 * @param coreByName whether CORE retrievals list the waiting files and fetch one by its name
 * @param coreNeedsVersion whether a CORE envelope must have its CORERuleVersion
 */
public record MailboxRules(
        Folders folders,
        PickUp pickUp,
        Archiving archiving,
        DeliveryRules delivery,
        Preferences preferences,
        ZoneId zone,
        boolean coreByName,
        boolean coreNeedsVersion) {

    /** Of a pack that says nothing. */
    public static final MailboxRules USUAL = of(Setting.absent("settings"));

    /** @param settings the whole of a pack's {@code settings} */
    public static MailboxRules of(Setting settings) {
        Setting mailbox = settings.get("mailbox")
                .only("folders", "pickUp", "archive", "delivery", "coreByName", "coreNeedsVersion");
        DeliveryRules delivery = DeliveryRules.of(mailbox.get("delivery"));
        List<Preference> offered = new ArrayList<>();
        settings.get("preferences").entries().values().forEach(one -> offered.add(Preference.of(one)));
        offered.addAll(delivery.preferences());
        Setting zone = settings.get("responses").get("timeZone");
        return new MailboxRules(
                Folders.of(mailbox.get("folders")),
                PickUp.of(mailbox.get("pickUp")),
                Archiving.of(mailbox.get("archive")),
                delivery,
                new Preferences(List.copyOf(offered)),
                zone.present() ? ZoneId.of(zone.oneOf(ZoneId.getAvailableZoneIds())) : ZoneOffset.UTC,
                mailbox.get("coreByName").flag(false),
                mailbox.get("coreNeedsVersion").flag(true));
    }

    /** In plain words, whatever is not as usual. */
    public Map<String, String> describe() {
        Map<String, String> described = new LinkedHashMap<>();
        if (!folders.equals(USUAL.folders)) {
            described.put("SFTP folders", folders.describe());
        }
        if (!pickUp.describe().isEmpty()) {
            described.put("Not picked up", pickUp.describe());
        }
        if (!archiving.equals(USUAL.archiving)) {
            described.put("Archived", archiving.describe());
        }
        return described;
    }
}
