package org.claimgate.engine.mailbox;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.definition.Setting;

/**
 * The folders that a partner sees over SFTP. They stand side by side, and one may serve both directions.
 *
 * <pre>
 * folders:
 *   inbound: SendFiles                  # one or several; "inbound" if left out
 *   outbound: ReceiveFiles              # "outbound" if left out
 *   kinds: {notification: SendFiles}    # responses that go elsewhere
 * </pre>
 *
 * @param inbound those that take files
 * @param outbound where responses go
 * @param kinds the folder of each kind of response that does not go to the outbound one
 */
public record Folders(List<String> inbound, String outbound, Map<String, String> kinds) {

    static Folders of(Setting setting) {
        setting.only("inbound", "outbound", "kinds");
        List<String> inbound =
                setting.get("inbound").items().stream().map(Folders::name).toList();
        Setting outbound = setting.get("outbound");
        Map<String, String> kinds = new LinkedHashMap<>();
        setting.get("kinds").entries().forEach((kind, folder) -> kinds.put(kind, name(folder)));
        return new Folders(
                inbound.isEmpty() ? List.of("inbound") : inbound,
                outbound.present() ? name(outbound) : "outbound",
                kinds);
    }

    /** The folder of a response of this kind. */
    public String forKind(String kind) {
        return kinds.getOrDefault(kind, outbound);
    }

    public List<String> all() {
        return Stream.of(inbound, List.of(outbound), kinds.values())
                .flatMap(names -> names.stream())
                .distinct()
                .toList();
    }

    String describe() {
        return "files go into " + String.join(" or ", inbound) + ", responses are in " + outbound
                + kinds.entrySet().stream()
                        .map(kind -> ", " + kind.getKey() + " in " + kind.getValue())
                        .collect(Collectors.joining());
    }

    private static String name(Setting folder) {
        if (!folder.text().matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}")) {
            throw folder.error("A folder's name is a letter or a digit, and then up to 63 letters, digits, dots,"
                    + " hyphens and underscores.");
        }
        return folder.text();
    }
}
