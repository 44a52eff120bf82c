package org.claimgate.packs.vaencounters;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.claimgate.engine.directory.DirectoryRule;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.expression.Vocabulary;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.finding.RuleInfo;
import org.claimgate.engine.ledger.Versioning;
import org.claimgate.engine.pack.Generating;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.pack.Pack;
import org.claimgate.engine.pack.Responding;
import org.claimgate.engine.pack.ResponseSink;
import org.claimgate.engine.pack.WrappedPack;
import org.claimgate.engine.result.Results;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.ncpdp.write.Draft;
import org.claimgate.packs.definition.FileWatch;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.hipaa.generate.Tailor;
import org.claimgate.packs.ncpdp.Pharmacy;

/** The Java of the pack {@code va-encounters}. Section numbers are those of the Encounters Technical Manual 3.2. */
public final class VirginiaEncounters implements PackCode, Pharmacy {

    static final String SERVICE_CENTRE = "serviceCentre";
    static final String PROGRAMME = "senderProgramme";

    @Override
    public void declare(Vocabulary words) {
        words.variable(SERVICE_CENTRE, Type.TEXT).variable(PROGRAMME, Type.TEXT);
        Pairs.declare(words);
        PharmacyEncounters.declare(words);
        CacheCodeSets.declare(words);
    }

    @Override
    public FileWatch openFile(Scope file, ResultsBuilder results) {
        return new EncounterFile(file);
    }

    @Override
    public List<DirectoryRule> directoryRules() {
        return List.of(new RegisteredTaxonomy());
    }

    @Override
    public List<String> responseKinds() {
        return List.of(Reports.ACK, Reports.REPORT);
    }

    @Override
    public Tailor tailor(Generating request) {
        return new PaidByPlan(request);
    }

    @Override
    public Pack wrap(Pack inner, PackDefinition definition) {
        return new WrappedPack(inner) {
            @Override
            public Versioning versioning() {
                return new PharmacyChains(new PossibleDuplicates(super.versioning()));
            }

            @Override
            public List<DirectoryRule> directoryRules() {
                return PharmacyRegistry.besides(super.directoryRules());
            }

            @Override
            public void respond(Results results, Responding responding, ResponseSink sink) throws IOException {
                super.respond(results, responding, sink);
                new Reports(results, responding, sink).write();
            }
        };
    }

    @Override
    public Pharmacy forFile(Judging judging, ResultsBuilder results) {
        return new PharmacyEncounters(judging, results);
    }

    @Override
    public boolean isInResponse(Finding error) {
        return PharmacyEncounters.isOfCapture(error);
    }

    /** The response goes to the service centre, without the subcontractor's number. */
    @Override
    public void answerBatch(Map<String, String> header, Responding responding) {
        header.put("receiver", new Subcontractor(header.getOrDefault("receiver", "")).serviceCentre());
    }

    @Override
    public void invent(Draft draft, Generating request, long index, SplittableRandom random) {
        PharmacyEncounters.pay(draft, index);
    }

    @Override
    public List<RuleInfo> rules() {
        return List.of(PharmacyEncounters.NEARLY_FULL);
    }
}
