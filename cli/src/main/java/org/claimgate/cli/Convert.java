package org.claimgate.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.claimgate.engine.pack.ConversionException;
import org.claimgate.engine.pack.Converter;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.result.Spool;
import picocli.CommandLine.Model.CommandSpec;

/** Turns a file into JSON or CSV, or either back into the file. */
final class Convert implements Command {
    @Override
    public CommandSpec spec() {
        return Command.named(
                        "convert",
                        "convert FILE --to json|csv|native [OPTIONS]",
                        "Prints a file as JSON with named loops and fields, or as CSV, or either as the file. Exits with 1 if"
                                + " the input cannot be converted, and 2 if the call is wrong.")
                .addPositional(Command.operands("FILE", "The file to convert, or - for standard input."))
                .addOption(Command.option("--to", "json|csv|native", "What to print."))
                .addOption(PackOptions.packOption())
                .addOption(PackOptions.folderOption());
    }

    @Override
    public int run(Call call, Terminal terminal) {
        if (call.operands().size() != 1) {
            throw new WrongCall("convert needs one file, or - for standard input.");
        }
        if (!call.has("--to")) {
            throw new WrongCall("convert needs --to json, --to csv or --to native.");
        }
        String to = call.choice("--to", List.of("json", "csv", "native"));
        Pack pack = PackOptions.chosen(call);
        Converter converter = pack.converter()
                .orElseThrow(() -> new WrongCall("The pack " + pack.info().id() + " does not convert files."));
        Input input = new Input(call.operands().get(0));
        try (Spool piped = new Spool()) {
            Converter.Source source = source(input, piped, terminal);
            switch (to) {
                case "json" -> converter.toJson(source, terminal.out());
                case "csv" -> converter.toCsv(source, terminal.out());
                default -> converter.toNative(source, terminal.out());
            }
            return SUCCESS;
        } catch (ConversionException e) {
            terminal.complain(input.label() + ": " + e.getMessage());
            return REJECTED;
        } catch (IOException e) {
            throw input.unreadable(e);
        }
    }

    private static Converter.Source source(Input input, Spool piped, Terminal terminal) throws IOException {
        if (input.isPlainFile()) {
            return () -> input.open(terminal);
        }
        try (InputStream once = input.open(terminal)) {
            once.transferTo(piped.output());
        }
        return () -> piped.input(0, piped.size());
    }
}
