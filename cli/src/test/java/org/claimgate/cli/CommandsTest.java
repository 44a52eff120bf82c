package org.claimgate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.packs.PackCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            valdiate x                             | Did you mean validate?
            frobnicate                             | See claimgate --help.
            validate                               | validate needs a file
            validate - -                           | given twice
            validate .                             | is a folder
            validate x --formt json                | Did you mean --format?
            validate x --format jsno               | Did you mean json?
            validate x --format                    | --format
            validate x --snip 8                    | --snip must be 1 to 7, not "8".
            validate x --snip two                  | --snip must be a number
            validate x --snip 1 --snip 2           | --snip is given twice.
            validate x --as-of 2026-02-30          | --as-of must be a date like 2026-03-31
            validate x --pack hippa                | Did you mean hipaa?
            validate x --code-sets absent          | absent, which is not a folder
            validate x --pack-dir absent           | absent, which is not a folder
            validate x --out pom.xml               | The folder pom.xml cannot be made
            convert x                              | needs --to json, --to csv or --to native
            convert x y --to json                  | needs one file
            convert x --to json                    | x cannot be read
            generate                               | needs --out
            generate extra                         | takes no argument "extra"
            generate --out x --kind 837            | Did you mean 837p?
            generate --out x --count 0             | --count must be 1 to
            generate --out x --faults 101          | a percentage
            generate --out x --kind 270 --faults 5 | does not apply
            generate --out x --sender A*B          | --sender must be
            packs nowhere                          | There is no pack "nowhere".
            """)
    void aWrongCallGetsOneLineAndExitCodeTwo(String call, String expected) {
        Shell.Outcome outcome = Shell.call((Object[]) call.split(" "));

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"validate", "convert", "generate", "packs"})
    void everyCommandIsListedAndHasHelp(String command) {
        assertThat(Shell.call("--help").out()).contains("  " + command + " ");
        assertThat(Shell.call(command, "--help").out())
                .startsWith("Usage: claimgate " + command)
                .contains("--pack-dir");
        assertThat(Shell.call("help", command).exit()).isZero();
    }

    @Test
    void packsAreListedInEachFormat() throws IOException {
        assertThat(Shell.call("packs").out()).containsPattern("(?m)^hipaa +HIPAA");
        assertThat(Shell.call("packs", "--format", "markdown").out()).contains("| `hipaa` |");
        assertThat((List<?>) Json.parse(Shell.call("packs", "--format", "json").out()))
                .anyMatch(pack -> Json.at(pack, "id").equals("hipaa"));
    }

    @Test
    void aPacksGuideHasEveryRuleInEachFormat() throws IOException {
        List<RuleInfo> rules =
                PackCatalog.load(null).find("hipaa").orElseThrow().rules();
        String text = Shell.call("packs", "hipaa").out();
        String markdown = Shell.call("packs", "hipaa", "--format", "markdown").out();
        Object json =
                Json.parse(Shell.call("packs", "hipaa", "--format", "json").out());

        assertThat((List<?>) Json.at(json, "rules")).hasSameSizeAs(rules);
        assertThat(markdown).doesNotContainPattern("[^\\\\]\\*");
        assertThat(rules).allSatisfy(rule -> {
            assertThat(text).contains(rule.id() + " (" + rule.severity().label() + ", SNIP " + rule.snip(), rule.fix());
            assertThat(markdown)
                    .contains("| `" + rule.id() + "` | " + rule.severity().label());
        });
    }
}
