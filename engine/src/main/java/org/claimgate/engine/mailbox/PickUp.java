package org.claimgate.engine.mailbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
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
 *   badName: .bad.not.got                         # so is one that the pack's {@code admit} refuses
 *   repeatedName: .dup00.not.got                  # and one that the partner has sent before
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
    private final String badName;
    private final String repeatedName;

    private PickUp(Setting setting) {
        Setting wanted = setting.get("only").only("pattern", "else");
        temporary =
                setting.get("temporary").present() ? setting.get("temporary").pattern() : USUAL_TEMPORARY;
        only = wanted.present() ? wanted.get("pattern").pattern() : null;
        otherName = wanted.present() ? ending(wanted.get("else")) : "";
        badName = setting.get("badName").present() ? ending(setting.get("badName")) : "";
        repeatedName = setting.get("repeatedName").present() ? ending(setting.get("repeatedName")) : "";
    }

    static PickUp of(Setting setting) {
        return new PickUp(setting.only("temporary", "only", "badName", "repeatedName"));
    }

    /** Whether a file of this name waits to be renamed. */
    public boolean isTemporary(String name) {
        return temporary.matcher(name).matches();
    }

    /**
     * The name under which a file is left in the folder, or empty if it is picked up.
     *
     * @param refused whether the pack refuses the name; asked only if it matters
     * @param repeated whether the partner has sent the name before; asked only if it matters
     */
    public Optional<String> leftAs(String name, BooleanSupplier refused, BooleanSupplier repeated) {
        if (isTemporary(name)) {
            return Optional.of(name);
        }
        if (only != null && !only.matcher(name).matches()) {
            return Optional.of(name + otherName);
        }
        if (!badName.isEmpty() && refused.getAsBoolean()) {
            return Optional.of(name + badName);
        }
        return !repeatedName.isEmpty() && repeated.getAsBoolean() ? Optional.of(name + repeatedName) : Optional.empty();
    }

    String describe() {
        List<String> parts = new ArrayList<>();
        if (only != null) {
            parts.add("a name unlike " + only.pattern() + " is left as " + otherName);
        }
        if (!badName.isEmpty()) {
            parts.add("a wrong name is left as " + badName);
        }
        if (!repeatedName.isEmpty()) {
            parts.add("a repeated name is left as " + repeatedName);
        }
        return String.join("; ", parts);
    }

    private static String ending(Setting ending) {
        if (!ending.text().matches("[A-Za-z0-9._-]{1,32}")) {
            throw ending.error("An ending is 1 to 32 letters, digits, dots, hyphens and underscores.");
        }
        return ending.text();
    }
}
