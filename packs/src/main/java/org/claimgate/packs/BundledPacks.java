package org.claimgate.packs;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.claimgate.engine.definition.Setting;
import org.claimgate.packs.availity.Availity;
import org.claimgate.packs.bcbsil.LaborFunds;
import org.claimgate.packs.bcbsms.BcbsMs;
import org.claimgate.packs.bcteleplan.Teleplan;
import org.claimgate.packs.blueshieldca.BlueShieldCode;
import org.claimgate.packs.definition.PackCode;
import org.claimgate.packs.demedicalcall.DelawareCode;
import org.claimgate.packs.maindemnitycall.MassachusettsCode;
import org.claimgate.packs.miencounters.MichiganEncounters;
import org.claimgate.packs.nsmsi.NovaScotia;
import org.claimgate.packs.nyemedny.EMedNy;
import org.claimgate.packs.papromise.PaPromise;
import org.claimgate.packs.partdfir.FinancialReporting;
import org.claimgate.packs.partdsupplemental.Supplemental;
import org.claimgate.packs.tnencounters.TnEncounters;
import org.claimgate.packs.vaclaimstatus.ClaimStatusCode;
import org.claimgate.packs.vaencounters.VirginiaEncounters;
import org.claimgate.packs.wcio.WcioCode;
import org.claimgate.packs.wiencounters.WisconsinCode;

/** The index of the packs under {@code resources/packs}: one line a pack, with its Java if it has any. */
final class BundledPacks {

    /** Each pack's Java is made from its {@code settings}. */
    static final Map<String, List<Function<Setting, PackCode>>> INDEX = new TreeMap<>();

    static {
        bundle("availity", Availity::new);
        bundle("bc-teleplan", Teleplan::new);
        bundle("blueshield-ca", settings -> new BlueShieldCode());
        bundle("bcbs-il", LaborFunds::new);
        bundle("bcbs-ms", settings -> new BcbsMs());
        bundle("de-medical-call", DelawareCode::new);
        bundle("hipaa");
        bundle("mi-encounters", MichiganEncounters::new);
        bundle("ns-msi", NovaScotia::new);
        bundle("ny-emedny", EMedNy::new);
        bundle("ma-indemnity-call", MassachusettsCode::new);
        bundle("pa-promise", settings -> new PaPromise());
        bundle("part-d-fir", FinancialReporting::new);
        bundle("part-d-supplemental", settings -> new Supplemental());
        bundle("relayhealth");
        bundle("tn-encounters", TnEncounters::new);
        bundle("va-encounters", settings -> new VirginiaEncounters());
        bundle("va-claim-status", settings -> new ClaimStatusCode());
        bundle("wcio", WcioCode::new);
        bundle("wi-encounters", WisconsinCode::new);
    }

    private BundledPacks() {}

    private static void bundle(String id) {
        INDEX.put(id, List.of());
    }

    static void bundle(String id, Function<Setting, PackCode> code) {
        INDEX.put(id, List.of(code));
    }
}
