package org.claimgate.packs.availity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.claimgate.engine.directory.Payer;
import org.claimgate.engine.mailbox.Choices;
import org.claimgate.engine.record.ClaimRecord;
import org.claimgate.engine.result.Fields;
import org.claimgate.engine.result.JudgedRecord;
import org.claimgate.engine.routing.Routed;
import org.claimgate.engine.routing.RoutedBatch;
import org.claimgate.packs.availity.Report.Form;
import org.claimgate.packs.availity.Report.Stage;
import org.claimgate.packs.definition.PackDefinition;
import org.claimgate.packs.hipaa.Replies;
import org.claimgate.packs.x12.routing.Origin;
import org.claimgate.packs.x12.routing.Post;
import org.claimgate.packs.x12.routing.Returns;
import org.claimgate.x12.extract.LooseSegment;
import org.claimgate.x12.extract.Unit;
import org.claimgate.x12.guide.Guide;
import org.claimgate.x12.guide.Guides;

/**
 * What payers say, as submitters get it: the EBR, the DPR, the paired responses and the ERA. Each follows the
 * preferences with which the request arrived.
 *
 * @param noDelayedReports payers, each by its id or short name; so too {@code unconverted}
 */
record PayerReturns(PackDefinition definition, List<String> noDelayedReports, List<String> unconverted)
        implements Returns {

    private static final String WITHOUT_ADDENDA = "005010X221";

    @Override
    public Fields keep(JudgedRecord claim) {
        return ReportedClaim.keep(claim);
    }

    @Override
    public void report(RoutedBatch batch, List<Routed> claims, Post post) throws IOException {
        report(Stage.EBR, batch, claims, post);
    }

    @Override
    public void reportLate(RoutedBatch batch, List<Routed> claims, Post post) throws IOException {
        if (!isAmong(noDelayedReports, batch.payer())) {
            report(Stage.DPR, batch, claims, post);
        }
    }

    @Override
    public void answer(RoutedBatch batch, Guide guide, Unit answer, Post post) throws IOException {
        if (guide.name().equals("277ca")) {
            return;
        }
        Choices choices = definition.choices(batch.origin());
        Grouping grouping = Grouping.of(choices.one("grouping-" + guide.transaction()));
        String ids =
                grouping.ids(LooseSegment.first(answer.level("21"), "NM1", "").text(9));
        String payer = "-" + grouping.payer(batch.payer());
        String extension = guide.name().toUpperCase(Locale.ROOT);
        Origin origin = Origin.of(batch);
        post.send(
                address(batch, post, extension + payer, ids, extension, Replies.MEDIA_TYPE)
                        .limitedTo(grouping.maxItems(), Post.FILE_BYTES),
                out -> origin.reply(out, post.responding(), guide, guide.edition(), Origin.Body.of(answer.segments())));
        if (guide.transaction().equals("278") && choices.has("review-summary", "yes")) {
            post.send(
                    address(batch, post, "278EBR" + payer, ids, "278ebr", FileNames.TEXT)
                            .limitedTo(grouping.maxItems(), Post.FILE_BYTES),
                    out -> new ReviewSummary(new Sheet(out), answer).write(receipt(batch), batch.payer()));
        }
    }

    @Override
    public void payment(RoutedBatch batch, Payee payee, Origin.Body check, Post post) throws IOException {
        Choices choices = definition.choices(batch.origin());
        Grouping grouping = Grouping.of(choices.one("grouping-era"));
        String ids = grouping.byPayer()
                ? grouping.ids(payee.taxId(), payee.npi())
                : grouping.ids(payee.taxId().isEmpty() ? payee.npi() : payee.taxId());
        String customer = choices.has("era-customer-id", "yes") ? batch.submitter() + "-" : "";
        String[] limit = choices.one("era-limit").split("-", -1);
        int most = Integer.parseInt(limit[1]);
        boolean byChecks = limit[0].equals("checks");
        Guide guide = Guides.named("835");
        String edition = isAmong(unconverted, batch.payer())
                ? payee.edition()
                : choices.has("era-version", "5010") ? WITHOUT_ADDENDA : guide.edition();
        post.send(
                address(batch, post, "ERA-" + customer + grouping.payer(batch.payer()), ids, "era", Replies.MEDIA_TYPE)
                        .limitedTo(
                                Math.min(grouping.maxItems(), byChecks ? most : Integer.MAX_VALUE),
                                byChecks ? Post.FILE_BYTES : most),
                out -> Origin.of(batch).reply(out, post.responding(), guide, edition, check));
    }

    private void report(Stage stage, RoutedBatch batch, List<Routed> routed, Post post) throws IOException {
        Choices choices = definition.choices(batch.origin());
        Grouping grouping = Grouping.of(choices.one("grouping-" + stage.id()));
        Map<String, List<ReportedClaim>> byProvider = new LinkedHashMap<>();
        for (Routed one : routed) {
            ReportedClaim claim = ReportedClaim.of(one);
            ClaimRecord.Provider provider = claim.claim().billingProvider();
            byProvider
                    .computeIfAbsent(grouping.ids(provider.taxId(), provider.npi()), ids -> new ArrayList<>())
                    .add(claim);
        }
        for (Map.Entry<String, List<ReportedClaim>> provider : byProvider.entrySet()) {
            Report.Section section = new Report.Section(batch.payer(), provider.getValue());
            for (Form form : forms(stage, choices, batch.payer())) {
                String extension = stage.extension(form);
                String prefix = extension.toUpperCase(Locale.ROOT) + "-" + grouping.payer(batch.payer());
                Report report = new Report(
                        stage,
                        receipt(batch),
                        Origin.of(batch),
                        ReportedClaim.totals(section.claims()),
                        reader -> reader.read(section),
                        choices.has(stage.id() + "-detail", extension),
                        post.responding().now());
                String group = prefix + provider.getKey();
                FileNames names = new FileNames(post.responding(), batch.origin());
                post.send(
                        form == Form.X12
                                ? new Post.Address(batch.submitter(), group, () -> names.second(extension, group))
                                : address(batch, post, prefix, provider.getKey(), extension, form.mediaType()),
                        out -> report.write(form, post.responding(), out));
            }
        }
    }

    /** The 277CA comes only beside another form. Claims for an unknown payer are reported even to who wants no EBR. */
    private static List<Form> forms(Stage stage, Choices choices, Payer payer) {
        List<Form> chosen = Stream.of(Form.values())
                .filter(form -> choices.has(stage.id(), stage.extension(form)))
                .toList();
        boolean none = chosen.stream().allMatch(form -> form == Form.X12);
        return !none ? chosen : payer.listed() ? List.of() : List.of(Form.TEXT);
    }

    private static Post.Address address(
            RoutedBatch batch, Post post, String prefix, String ids, String extension, String mediaType) {
        FileNames names = new FileNames(post.responding(), batch.origin());
        return new Post.Address(batch.submitter(), prefix + ids, () -> names.minute(prefix, ids, extension, mediaType));
    }

    private Receipt receipt(RoutedBatch batch) {
        return Receipt.of(
                batch.origin(), definition.mailbox().zone(), Origin.of(batch).interchange());
    }

    private static boolean isAmong(List<String> payers, Payer payer) {
        return payers.contains(payer.id()) || payers.contains(payer.shortName());
    }
}
