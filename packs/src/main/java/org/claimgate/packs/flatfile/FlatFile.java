package org.claimgate.packs.flatfile;

import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.flatfile.Layouts;
import org.claimgate.packs.definition.PackDefinition;

/**
 * One file that is being judged.
 *
 * @param scope the outermost of its rules, in which a pack binds variables of its own
 */
public record FlatFile(
        PackDefinition definition, Layouts layouts, Judging judging, ResultsBuilder results, Scope scope) {}
