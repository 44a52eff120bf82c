package org.claimgate.engine.pack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Turns a pack's files into JSON and back without loss, in bounded memory. It closes what it opens, and no more. */
public interface Converter {
    /** A file that can be read more than once, since how it is written may show only at its end. */
    @FunctionalInterface
    interface Source {
        InputStream open() throws IOException;
    }

    /** @throws ConversionException if the file is not of the pack's format; faults within the format are kept */
    void toJson(Source file, OutputStream json) throws IOException;

    /** As a table, which {@link #toNative} takes too. Only a format of flat records has one. */
    default void toCsv(Source file, OutputStream csv) throws IOException {
        throw new ConversionException("This pack's files have no form as a table. Use --to json.");
    }

    /** @throws ConversionException if the JSON has a mistake, in which case nothing has been written */
    void toNative(Source json, OutputStream file) throws IOException;
}
