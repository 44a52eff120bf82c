package org.claimgate.engine.office;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.claimgate.engine.finding.RuleInfo;

/**
 * What a pack does with data of its own. It has a clerk or a teller, never both: the register of a pack with a teller
 * lies with the members, where real-time requests are answered, and any other lies with the ledger.
 *
 * @param rules those of the clerk or the teller
 * @param zone of the programme's days and hours
 */
public record Duties(
        List<RuleInfo> rules, Optional<Clerk> clerk, Optional<Teller> teller, List<Operation> operations, ZoneId zone) {

    public static final Duties NONE =
            new Duties(List.of(), Optional.empty(), Optional.empty(), List.of(), ZoneOffset.UTC);

    public Duties {
        if (clerk.isPresent() && teller.isPresent()) {
            throw new IllegalArgumentException("A pack has a clerk or a teller, not both.");
        }
        if (operations.stream().map(Operation::name).distinct().count() < operations.size()) {
            throw new IllegalArgumentException("Two operations of a pack have the same name.");
        }
    }

    public Duties withClerk(Clerk own, List<RuleInfo> itsRules) {
        return new Duties(itsRules, Optional.of(own), teller, operations, zone);
    }

    public Duties withTeller(Teller own, List<RuleInfo> itsRules) {
        return new Duties(itsRules, clerk, Optional.of(own), operations, zone);
    }

    /** With these operations after those that it has. */
    public Duties offering(List<Operation> more) {
        return new Duties(
                rules,
                clerk,
                teller,
                Stream.concat(operations.stream(), more.stream()).toList(),
                zone);
    }

    public Duties in(ZoneId local) {
        return new Duties(rules, clerk, teller, operations, local);
    }

    public Optional<Operation> operation(String name) {
        return operations.stream().filter(one -> one.name().equals(name)).findFirst();
    }

    /** Whether a verdict has effects that an override or a reprocessing would not follow, so that neither is allowed. */
    public boolean makesVerdictsFinal() {
        return clerk.isPresent() || teller.isPresent();
    }
}
