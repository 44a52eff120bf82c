package org.claimgate.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RealTimeCallTest {

    private static final Instant NOW = Instant.parse("2026-01-20T15:00:00Z");
    private static final byte[] X12 = "ISA*<&>~".getBytes(StandardCharsets.UTF_8);
    private static final RealTimeCall CALL =
            new RealTimeCall(PayloadTypes.ELIGIBILITY, "HUB", "LARK1", Optional.of(new Login("hub", "p<&ss")));

    private final Request request = Request.arriving(Mode.REAL_TIME, RealTimeCall.MEDIA_TYPE);
    private final ByteArrayOutputStream payload = new ByteArrayOutputStream();

    private void receive(byte[] envelope) {
        RequestReader.read(request, new ByteArrayInputStream(envelope), bytes -> bytes.transferTo(payload));
    }

    @Test
    void aCoreServerReadsTheRequestAndItsAnswerIsRead() {
        receive(CALL.request(X12, NOW));

        assertThat(payload.toByteArray()).isEqualTo(X12);
        assertThat(request.login()).contains(new Login("hub", "p<&ss"));
        assertThat(RealTimeCall.payload(Reply.answer(request, NOW, "271", X12).bytes()))
                .contains(X12);
    }

    @Test
    void aRefusalOrAnythingMalformedIsNoAnswer() {
        receive(CALL.request(X12, NOW));

        assertThat(Stream.of(
                        Reply.refusal(request, NOW, Refusal.unauthorized("No.")).bytes(),
                        Reply.refusal(request, NOW, Refusal.fault(503, "Later."))
                                .bytes(),
                        X12,
                        new byte[0]))
                .allMatch(reply -> RealTimeCall.payload(reply).isEmpty());
    }

    @Test
    void aTimeStampMayHaveNoDashesAndAShortOffset() {
        String sent = new String(CALL.request(X12, NOW), StandardCharsets.UTF_8);

        receive(sent.replace(NOW.toString(), "20121130T22:30:06-5:00").getBytes(StandardCharsets.UTF_8));

        assertThat(request.sentAt()).isEqualTo("2012-11-30T22:30:06");
    }
}
