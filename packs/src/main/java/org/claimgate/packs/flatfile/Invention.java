package org.claimgate.packs.flatfile;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.claimgate.engine.pack.Generating;
import org.claimgate.flatfile.Draft;
import org.claimgate.flatfile.FlatWriter;
import org.claimgate.flatfile.Layouts;

/** One file that is being generated. */
public record Invention(Generating request, Layouts layouts, FlatWriter out, Random random) {

    public Draft draft(String type) {
        return layouts.type(type).draft();
    }

    public void write(Draft record) throws IOException {
        out.write(record);
    }

    /** Whether the record of this index, from 0, gets a mistake. The asked number of them is spread evenly. */
    public boolean isFaulty(long index) {
        long faulty = request.faultyCount();
        return (index + 1) * faulty / request.count() > index * faulty / request.count();
    }

    public <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** With two decimals, from the first up to the second. */
    public BigDecimal cents(int least, int most) {
        return BigDecimal.valueOf(random.nextInt(least, most + 1), 2);
    }

    /** A day between so many days before the sending. */
    public LocalDate daysAgo(int least, int most) {
        return request.today().minusDays(random.nextInt(least, most + 1));
    }
}
