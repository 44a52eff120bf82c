package org.claimgate.intake.mailbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.claimgate.engine.mailbox.LineEnds;
import org.junit.jupiter.api.Test;

class LineEndingTest {

    private static final String X12 = "application/edi-x12";
    private static final String ISA = "ISA" + "*0".repeat(15) + "*:";

    @Test
    void eachInterchangeIsSplitAtItsOwnTerminator() throws IOException {
        assertThat(copy(ISA + "~A*!~\r\n" + ISA + "!B*~!", X12, LineEnds.LF))
                .isEqualTo(ISA + "~\nA*!~\n" + ISA + "!\nB*~!\n");
        assertThat(copy(ISA + "~\r\nA~\n", X12, LineEnds.NONE)).isEqualTo(ISA + "~A~");
    }

    @Test
    void whatAChangeWouldBreakIsLeftAlone() throws IOException {
        for (String text : List.of(ISA + "\nA\n", "ISA*00", "IS", "no~header~", "")) {
            assertThat(copy(text, X12, LineEnds.CRLF)).isEqualTo(text);
        }
        assertThat(copy(ISA + "~BIN*2*~\n~", X12, LineEnds.NONE)).isEqualTo(ISA + "~BIN*2*~\n~");
        assertThat(copy("a\nb", "application/xml", LineEnds.CRLF)).isEqualTo("a\nb");
    }

    @Test
    void textKeepsItsLines() throws IOException {
        assertThat(copy("a\r\nb\nc\rd", "text/plain", LineEnds.CRLF)).isEqualTo("a\r\nb\r\nc\rd");
        assertThat(copy("a\r\nb\n", "text/plain; charset=utf-8", LineEnds.LF)).isEqualTo("a\nb\n");
        assertThat(copy("a\nb", "text/plain", LineEnds.NONE)).isEqualTo("a\nb");
    }

    private static String copy(String text, String mediaType, LineEnds ends) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LineEnding.copy(new ByteArrayInputStream(text.getBytes(UTF_8)), out, mediaType, ends);
        return out.toString(UTF_8);
    }
}
