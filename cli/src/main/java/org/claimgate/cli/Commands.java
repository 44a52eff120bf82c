package org.claimgate.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.claimgate.engine.definition.PackException;
import org.claimgate.engine.text.NearMatch;
import org.claimgate.engine.text.PartnerText;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that was called, runs it, and turns whatever stops it into one line and an exit code. */
final class Commands {
    private static final List<String> LAUNCHER_COMMANDS =
            List.of("demo", "up", "token", "client", "login", "backup", "restore");
    private static final String OVERVIEW = """
            Usage: claimgate COMMAND [OPTIONS]

            On files, with no server:
              validate FILE...         Judge files, explain each fault, and write their acknowledgements
              convert FILE --to json   Turn a file into JSON or CSV, or back with --to native
              generate --out DIR       Write a valid synthetic file of any size
              packs [ID]               List the packs, or show one with all its rules

            The local stack:
              demo                     Start everything, load demo data and show the main job
              up                       Start everything, with no demo data
              token CLIENT             Print an access token
              client                   Manage the stack's clients
              login NAME               Add a person's login for the portal
              backup, restore BACKUP   Copy the stack's data into a folder, or put it back

            "claimgate COMMAND --help" lists a command's options.
            """;

    private Commands() {}

    static int run(String[] arguments, Terminal terminal) {
        try {
            return dispatch(List.of(arguments), terminal);
        } catch (WrongCall | PackException e) {
            terminal.complain(e.getMessage());
        } catch (StandardOutput.Failed e) {
            if (e.isClosedPipe()) {
                return Command.SUCCESS;
            }
            terminal.complain("The result cannot be written: " + e.getMessage() + ".");
        } catch (IOException e) {
            terminal.complain(WrongCall.of("The command failed", e).getMessage());
        } catch (UncheckedIOException e) {
            String folder = System.getProperty("java.io.tmpdir");
            IOException cause = Objects.requireNonNull(e.getCause());
            terminal.complain(WrongCall.of("The temporary folder " + folder + " cannot be used", cause)
                    .getMessage());
        } catch (OutOfMemoryError e) {
            terminal.complain("Java ran out of memory. Give it more, as with JAVA_OPTS=-Xmx1g.");
        } catch (RuntimeException e) {
            // Left to the JVM, this would exit with 1, which means that a file was rejected.
            terminal.complain("This is a fault in Claimgate, not in your file. Please report it:");
            e.printStackTrace(terminal.err());
        }
        return Command.WRONG_CALL;
    }

    private static int dispatch(List<String> arguments, Terminal terminal) throws IOException {
        if (arguments.isEmpty()) {
            terminal.err().print(OVERVIEW);
            return Command.WRONG_CALL;
        }
        String name = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        if (List.of("help", "--help", "-h").contains(name)) {
            boolean general = rest.isEmpty() || LAUNCHER_COMMANDS.contains(rest.get(0));
            return general ? print(OVERVIEW, terminal) : dispatch(List.of(rest.get(0), "--help"), terminal);
        }
        if (name.equals("--version")) {
            return print("claimgate " + Main.class.getPackage().getImplementationVersion() + "\n", terminal);
        }
        Command command = find(name);
        CommandLine line =
                new CommandLine(command.spec()).setExpandAtFiles(false).setSeparator("=");
        ParseResult parsed = parse(line, rest);
        if (parsed.isUsageHelpRequested()) {
            return print(line.getUsageMessage(CommandLine.Help.Ansi.OFF), terminal);
        }
        return command.run(new Call(parsed, terminal), terminal);
    }

    private static Command find(String name) {
        return switch (name) {
            case "validate" -> new Validate();
            case "convert" -> new Convert();
            case "generate" -> new Generate();
            case "packs" -> new ShowPacks();
            default -> {
                if (LAUNCHER_COMMANDS.contains(name)) {
                    throw new WrongCall("Run " + name + " through the launcher: ./claimgate " + name);
                }
                List<String> known = new ArrayList<>(List.of("validate", "convert", "generate", "packs", "--version"));
                known.addAll(LAUNCHER_COMMANDS);
                throw unknown("There is no command ", name, known, "claimgate");
            }
        };
    }

    private static ParseResult parse(CommandLine line, List<String> arguments) {
        try {
            return line.parseArgs(arguments.toArray(new String[0]));
        } catch (UnmatchedArgumentException e) {
            String given = e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0);
            String name = line.getCommandName();
            String problem = given.startsWith("-") ? name + " has no option " : name + " takes no argument ";
            Set<String> known = line.getCommandSpec().optionsMap().keySet();
            throw unknown(problem, given.split("=", 2)[0], known, "claimgate " + name);
        } catch (OverwrittenOptionException e) {
            throw new WrongCall(((OptionSpec) e.getOverwritten()).longestName() + " is given twice.");
        } catch (ParameterException e) {
            throw new WrongCall(e.getMessage() + ".");
        }
    }

    private static WrongCall unknown(String problem, String given, Collection<String> known, String command) {
        String hint = NearMatch.hint(given, known);
        return new WrongCall(
                problem + PartnerText.quote(given) + "." + (hint.isEmpty() ? " See " + command + " --help." : hint));
    }

    private static int print(String text, Terminal terminal) throws IOException {
        terminal.out().write(text.getBytes(StandardCharsets.UTF_8));
        return Command.SUCCESS;
    }
}
