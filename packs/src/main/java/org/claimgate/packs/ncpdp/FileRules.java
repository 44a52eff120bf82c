package org.claimgate.packs.ncpdp;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.claimgate.engine.expression.Scope;
import org.claimgate.engine.expression.Type;
import org.claimgate.engine.finding.Finding;
import org.claimgate.engine.pack.Judging;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.ResultsBuilder;
import org.claimgate.engine.rule.DataRule;
import org.claimgate.engine.rule.RuleBook;
import org.claimgate.ncpdp.check.Profile;
import org.claimgate.ncpdp.check.ProgrammeRules;
import org.claimgate.ncpdp.check.Transaction;
import org.claimgate.ncpdp.check.Transmission;
import org.claimgate.ncpdp.dictionary.Part;
import org.claimgate.ncpdp.read.Occurrence;
import org.claimgate.ncpdp.read.Place;
import org.claimgate.packs.definition.PackDefinition;
import org.jspecify.annotations.Nullable;

/** Runs a pack's Java and data rules during one file. */
final class FileRules implements ProgrammeRules {

    /** Claim not processed: for a rule that names neither a code nor a place. */
    static final String NOT_PROCESSED = "85";

    private final RuleBook book;
    private final List<Pharmacy> code;
    private final Judging judging;
    private final ResultsBuilder results;
    private final Scope file;
    private final Part batch;
    private @Nullable Occurrence header;

    FileRules(
            PackDefinition definition, List<Pharmacy> code, Profile profile, Judging judging, ResultsBuilder results) {
        this.code = code.stream().map(own -> own.forFile(judging, results)).toList();
        this.judging = judging;
        this.results = results;
        book = definition.rules();
        file = definition.fileScope(judging, results);
        batch = profile.dictionaries().envelope(RxVocabulary.BATCH);
    }

    @Override
    public void startBatch(Occurrence read) {
        header = read;
        file.bind(RxVocabulary.BATCH, RxVocabulary.placed(read));
    }

    @Override
    public void endBatch(Occurrence read, long details, Consumer<Finding> faults) {
        run(RxVocabulary.BATCH, file.inner(RxVocabulary.DETAIL_COUNT, details), new Place(read, null), faults);
    }

    @Override
    public void transmission(Transmission transmission, Consumer<Finding> faults) {
        if (!book.about(RxVocabulary.TRANSMISSION).isEmpty()) {
            run(RxVocabulary.TRANSMISSION, scope(transmission), new Place(transmission.header(), null), faults);
        }
    }

    @Override
    public void skipTransmission() {
        book.about(RxVocabulary.TRANSMISSION).stream()
                .filter(rule -> rule.info().snip() <= judging.snip())
                .forEach(rule -> results.notRun(rule.info().id(), "A transmission has a malformed transaction."));
    }

    @Override
    public void transaction(Transaction transaction, Fields fields, Consumer<Finding> faults) {
        for (Pharmacy own : code) {
            own.check(transaction, fields, judging, faults);
        }
        if (!book.about(RxVocabulary.RX).isEmpty()) {
            List<Occurrence> own = transaction.own().all();
            Place whole = new Place(own.isEmpty() ? transaction.transmission().header() : own.get(0), null);
            run(RxVocabulary.RX, scope(transaction.transmission()).bind(RxVocabulary.RX, transaction), whole, faults);
        }
    }

    @Override
    public Fields describe(Fields fields) {
        Fields described = fields;
        for (Pharmacy own : code) {
            described = own.describe(described);
        }
        return described;
    }

    @Override
    public String key(Fields fields, String usual) {
        String key = usual;
        for (Pharmacy own : code) {
            key = own.key(fields, key);
        }
        return key;
    }

    @Override
    public boolean keepsOut(Finding error) {
        return code.stream().anyMatch(own -> own.keepsOut(error));
    }

    void finish() {
        code.forEach(Pharmacy::finish);
    }

    private Scope scope(Transmission transmission) {
        Scope scope = file.inner(RxVocabulary.TRANSMISSION, transmission)
                .bindLater(
                        RuleBook.SERVICE_DATE,
                        () -> RxVocabulary.value(transmission.header(), "dateOfService", Type.DATE));
        return header != null
                ? scope
                : scope.bind(
                        RxVocabulary.BATCH,
                        RxVocabulary.placed(
                                Occurrence.absent(batch, transmission.header().span())));
    }

    private void run(String subject, Scope scope, Place whole, Consumer<Finding> faults) {
        for (DataRule rule : book.about(subject)) {
            if (rule.info().snip() <= judging.snip()) {
                rule.check(scope, new DataRule.Report() {
                    @Override
                    public void fault(@Nullable Object at, String message) {
                        Finding finding = at instanceof Place place
                                ? place.finding(rule.info(), message)
                                : whole.finding(rule.info(), message).withCode(Place.REJECT, NOT_PROCESSED);
                        for (Map.Entry<String, String> more : rule.codes().entrySet()) {
                            finding = finding.withCode(more.getKey(), more.getValue());
                        }
                        faults.accept(rule.code().isEmpty() ? finding : finding.withCode(Place.REJECT, rule.code()));
                    }

                    @Override
                    public void notRun(String reason) {
                        results.notRun(rule.info().id(), reason);
                    }
                });
            }
        }
    }
}
