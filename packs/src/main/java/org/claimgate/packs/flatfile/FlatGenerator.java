package org.claimgate.packs.flatfile;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Generator;
import org.claimgate.flatfile.FlatWriter;
import org.claimgate.flatfile.Layouts;

/** The base of a generator of fixed-width files. A pack gives it by {@code wrap}, overriding {@code generator}. */
public abstract class FlatGenerator implements Generator {
    private final Layouts layouts;

    protected FlatGenerator(Layouts layouts) {
        this.layouts = layouts;
    }

    /** Writes the records of one file. */
    protected abstract void write(Invention file) throws IOException;

    @Override
    public final void write(Generating request, OutputStream file) throws IOException {
        FlatWriter out = new FlatWriter(layouts, file);
        write(new Invention(request, layouts, out, new Random(request.seed())));
        out.flush();
    }
}
