package org.claimgate.engine.office;

import java.util.List;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.result.Usage;

/** The way to a pack's {@link Teller}, for one submission. It blocks. */
@FunctionalInterface
public interface Counter {

    /** A decision for each record, in their order; each from {@link Turn#take}, and committed. */
    List<Decision> serve(Usage usage, List<JudgedRecord> records);
}
