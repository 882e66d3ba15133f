package ridgeline.paperwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.base.Problem;
import ridgeline.signing.Credential;
import ridgeline.testing.SiteStory;
import ridgeline.testing.Tool;

class RecordCheckTest {
    private static final SiteStory STORY = new SiteStory().clear();
    private static final Credential SIGNER = Credential.create("Zoë Núñez", Instant.parse("2026-12-21T15:00:00Z"));
    private static final byte[] RECORD = RecordPdf.of(
                    STORY.site(), List.of(), file -> Optional.empty(), "", STORY.clock, SIGNER)
            .pdf();
    private static final String TEXT = new String(RECORD, StandardCharsets.ISO_8859_1);

    @TempDir
    Path folder;

    private static RecordCheck changed(int at, int to) {
        byte[] altered = RECORD.clone();
        altered[at] = (byte) to;
        return RecordCheck.of(altered);
    }

    @Test
    void anIntactRecordNamesItsSigner() {
        assertThat(RecordCheck.of(RECORD).intact()).isTrue();
        assertThat(RecordCheck.of(RECORD).signer()).isEqualTo(SIGNER.certificate());
    }

    @Test
    void pdfsigFindsTheSignatureValid() throws Exception {
        assertThat(Tool.run("pdfsig", "-nocert", Files.write(folder.resolve("record.pdf"), RECORD)))
                .contains("Signature is Valid", "Total document signed");
    }

    @Test
    void oneChangedByteAnywhereIsFound() {
        for (int at = 0; at < RECORD.length; at += at > RECORD.length - 1000 ? 23 : 1499) {
            assertThat(changed(at, RECORD[at] ^ 1).verdict()).as("byte %d", at).isEqualTo(RecordCheck.Verdict.ALTERED);
        }
    }

    @Test
    void soIsOneInTheSignatureItselfWhichNoSignatureCanCover() {
        int start = TEXT.lastIndexOf("/Contents <") + "/Contents <".length();
        for (int at = start; at < TEXT.indexOf('>', start); at++) {
            int other = Character.toUpperCase(
                    Character.forDigit(Character.digit(RECORD[at], 16) ^ (1 << (at / 2 % 4)), 16));
            assertThat(changed(at, other).verdict()).as("digit %d", at - start).isEqualTo(RecordCheck.Verdict.ALTERED);
        }
    }

    @Test
    void anAlteredPageIsNamed() {
        String secondPage = Pattern.compile("/Contents (\\d+) 0 R")
                .matcher(TEXT)
                .results()
                .toList()
                .get(1)
                .group(1);
        int at = TEXT.indexOf("stream", TEXT.indexOf("\n" + secondPage + " 0 obj")) + 100;
        assertThat(changed(at, RECORD[at] ^ 1).finding()).endsWith("Altered: page 2.");
    }

    @Test
    void bytesAddedOrCutAreFound() {
        RecordCheck longer = RecordCheck.of(Arrays.copyOf(RECORD, RECORD.length + 7));
        assertThat(longer.intact()).isFalse();
        assertThat(longer.finding()).contains("7 bytes added after signing");
        assertThat(RecordCheck.of(Arrays.copyOf(RECORD, RECORD.length - 1)).finding())
                .contains("1 byte shorter");
        assertThat(RecordCheck.of(Arrays.copyOf(RECORD, 5000)).finding()).contains("too damaged to read");
    }

    @Test
    void aFileThatIsNoPdfIsBadInput() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Hello");
        assertThatThrownBy(() -> RecordCheck.of(notes))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("not a PDF");
    }
}
