package org.claimgate.engine.mailbox;

import java.util.Optional;
import java.util.regex.Pattern;
import org.claimgate.engine.definition.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Which files in an inbound folder become submissions. With no settings, all do but those under a temporary name, and
 * a wrong name gets its finding like any other fault.
 *
 * <pre>
 * pickUp:
 *   temporary: '.*\.tmp'                          # waits to be renamed; the usual clients' names if left out
 *   only: {pattern: '.*\.zip', else: .not.got}    # any other name is left, with that ending
 * </pre>
 *
 * A file that is left stays in the folder under its name and the ending, and is no submission.
 */
public final class PickUp {

    private static final Pattern USUAL_TEMPORARY =
            Pattern.compile("(?i)\\..*|.*\\.(tmp|temp|part|partial|filepart|writing|uploading)");

    private final Pattern temporary;
    private final @Nullable Pattern only;
    private final String otherName;

    private PickUp(Setting setting) {
        Setting wanted = setting.get("only").only("pattern", "else");
        temporary =
                setting.get("temporary").present() ? setting.get("temporary").pattern() : USUAL_TEMPORARY;
        only = wanted.present() ? wanted.get("pattern").pattern() : null;
        otherName = wanted.present() ? ending(wanted.get("else")) : "";
    }

    static PickUp of(Setting setting) {
        return new PickUp(setting.only("temporary", "only"));
    }

    /** The name under which a file is left in the folder, or empty if it is picked up. */
    public Optional<String> leftAs(String name) {
        if (temporary.matcher(name).matches()) {
            return Optional.of(name);
        }
        return only == null || only.matcher(name).matches() ? Optional.empty() : Optional.of(name + otherName);
    }

    String describe() {
        return only == null ? "" : "a name unlike " + only.pattern() + " is left as " + otherName;
    }

    private static String ending(Setting ending) {
        if (!ending.text().matches("[A-Za-z0-9._-]{1,32}")) {
            throw ending.error("An ending is 1 to 32 letters, digits, dots, hyphens and underscores.");
        }
        return ending.text();
    }
}
