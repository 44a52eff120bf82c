package org.claimgate.platform.office;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.claimgate.engine.office.Operator;
import org.claimgate.engine.office.Role;
import org.claimgate.engine.pack.Sender;
import org.claimgate.engine.result.Usage;
import org.claimgate.platform.caller.Caller;
import org.claimgate.platform.caller.Partner;

/** A call of an operation, without its file. Validation passes it on to eligibility as it is. */
@RegisterForReflection(targets = {OperationCall.class, Caller.class})
public record OperationCall(Caller caller, String pack, String operation, Usage usage, Map<String, String> input) {
    public static final String INTERNAL_PATH = "/internal/operations";

    /** A caller as a pack sees it. It is a submitter only if its partner is enrolled for the pack. */
    public static Operator operator(Caller caller, String pack) {
        Partner partner = caller.partner();
        Sender sender = partner != null && partner.packs().contains(pack) ? partner.sender() : null;
        Set<Role> roles = Stream.of(Role.values())
                .filter(role -> caller.roles().contains(role.label()) && (role != Role.SUBMITTER || sender != null))
                .collect(Collectors.toSet());
        return new Operator(caller.name(), roles, sender);
    }

    /** Reads what {@link #writeTo} wrote, and leaves the stream at the start of the file. */
    public static OperationCall read(InputStream in, ObjectMapper json) throws IOException {
        int length = new DataInputStream(in).readInt();
        return json.readValue(in.readNBytes(length), OperationCall.class);
    }

    /** It goes ahead of the file in the body, since its values have no place in a URL. */
    public void writeTo(OutputStream out, ObjectMapper json) throws IOException {
        byte[] bytes = json.writeValueAsBytes(this);
        out.write(ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array());
        out.write(bytes);
    }

    public Operator operator() {
        return operator(caller, pack);
    }

    /** The partner for which it is made; empty for staff. */
    public Optional<Partner> partner() {
        return Optional.ofNullable(caller.partner())
                .filter(partner -> partner.packs().contains(pack));
    }
}
