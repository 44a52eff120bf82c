package org.claimgate.packs.flatfile;

import java.io.IOException;
import java.util.List;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.result.Results;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.definition.PackCode;

/** The Java of a pack whose format is {@code flatfile}. Where a pack and its parent both have it, the pack's is used. */
public interface FlatCode extends PackCode {

    /** The tables of the kinds of file that it takes. A file is judged by the one that its start suits best. */
    default List<Layouts> tables(FlatFormat format) {
        return List.of(format.submitted());
    }

    /** Starts on one file. */
    default FlatJudge open(FlatFile file) {
        return new FlatJudge(file);
    }

    /** The answer step. Without it there are findings, and no response files. */
    default void respond(FlatFormat format, Results results, Responding responding, ResponseSink sink)
            throws IOException {}
}
