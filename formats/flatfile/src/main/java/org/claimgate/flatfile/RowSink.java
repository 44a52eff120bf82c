package org.claimgate.flatfile;

import java.io.IOException;
import java.util.Map;

/** Takes the rows of a converted file, in order. */
@FunctionalInterface
interface RowSink {
    /** @param line of the file that the row is read from */
    void take(Map<String, String> row, long line) throws IOException;
}
