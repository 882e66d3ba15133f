package ridgeline.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.AtomicFile;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.testing.FccFiles;

class StationFileTest extends MadeUpStations {
    @BeforeEach
    void twoStations() {
        fcc.station("KIN", "DTV", 21, north(80))
                .set(27, "TELEVISIÓN \"PEÑA\" | SONS")
                .contour(60);
        fcc.station("KLOW", "LPD", 21, north(60)).contour(20);
    }

    private Path file(String name, byte[] bytes) {
        AtomicFile.write(folder.resolve(name), bytes);
        return folder.resolve(name);
    }

    private StationFile read(byte[] bytes) {
        return StationFile.read(file("file", bytes), CLOCK, Progress.NONE);
    }

    private StationFile read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private byte[] zipOfBoth() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var entry : List.of(
                    Map.entry("README", "Read me"), Map.entry("a", fcc.contours()), Map.entry("b", fcc.list()))) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, LF, ''",
        "UTF-8, CRLF, '\ufeff'",
        "UTF-16, CRLF, ''",
        "UTF-16LE, LF, ''",
        "windows-1252, CR, 'TV Query of 21 Dec 2026 | FCC~~'",
        "ISO-8859-1, LF, '<html><body>~<pre>~|Call|Service|Channel|~'"
    })
    void anotherEncodingOtherLineEndsOrATitleChangeNothing(String charset, String lineEnd, String title) {
        List<AffectedStation> clean = affected();
        UnaryOperator<String> saved = text -> (title.replace('~', '\n') + text + "\n\n")
                .replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        StationData data = imported(
                StationData.EMPTY,
                List.of(
                        file("c", saved.apply(fcc.contours()).getBytes(Charset.forName(charset))),
                        file("l", saved.apply(fcc.list()).getBytes(Charset.forName(charset)))));

        assertThat(clean)
                .extracting(AffectedStation::licensee)
                .containsExactly("TELEVISIÓN \"PEÑA\" | SONS", "KLOW LLC");
        assertThat(affected(new Stations(data, List.of()), Ground.UNKNOWN).stations())
                .isEqualTo(clean);
        assertThat(data.unusable).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t", ";", ",", "|"})
    void aListThatASpreadsheetHasSavedReadsTheSame(String separator) {
        fcc.station("KCOMMA", "LPD", 21, north(60)).set(27, "ONE, TWO; THREE");
        String saved = fcc.list()
                .lines()
                .map(line -> Arrays.stream(line.split("\\|", -1))
                        .map(cell -> '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\r\n"));

        assertThat(read(saved).filings).isEqualTo(read(fcc.list()).filings);
    }

    @Test
    void readsZipAndGzip() throws IOException {
        StationFile both = read(zipOfBoth());
        assertThat(both.filings).hasSize(53);
        assertThat(both.contours).hasSize(2);

        var bytes = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(bytes)) {
            gzip.write(fcc.list().getBytes(StandardCharsets.UTF_8));
        }
        assertThat(read(bytes.toByteArray()).filings).isEqualTo(both.filings);
    }

    @Test
    void countsAndNamesRowsThatCannotBeUsed() {
        fcc.station("KNOCH", "LPT", 21, north(5)).set(4, "-");
        fcc.station("KZERO", "DTV", 21, north(5)).contour(0);
        String garbled = fcc.contours().lines().toList().get(1).replaceFirst("\\|01\\|[^|]*", "|01|?");

        assertThat(StationData.unusableIn(List.of(
                        read(fcc.list() + "|KSHORT|-|LPT|21|\n"), read(fcc.contours() + "<br>\n" + garbled + "\n"))))
                .extracting(row -> row.line() + " " + row.reason())
                .containsExactly(
                        "54 no channel", "56 cells are missing", "4 zero radius", "6 a vertex is not a position");
    }

    @Test
    void refusesAFileThatBreaksOff() throws IOException {
        for (String text : List.of(fcc.list(), fcc.contours())) {
            assertThatThrownBy(() -> read(text.substring(0, text.length() - 30)))
                    .hasMessageContaining("ends in the middle of a row");
            assertThat(StationData.unusableIn(List.of(read(text.strip())))).isEmpty();
        }
        byte[] zip = zipOfBoth();
        assertThatThrownBy(() -> read(Arrays.copyOf(zip, zip.length / 2))).hasMessageContaining("incomplete");
    }

    @Test
    void refusesANationalListThatEndsAtSomeChannel() {
        var cut = new FccFiles();
        IntStream.range(0, 400)
                .forEach(i -> cut.station("K" + i, "LPT", 2 + i / 20, SITE).state(FccFiles.STATES.get(i % 51)));

        assertThatThrownBy(() -> read(cut.list())).hasMessageContaining("no station on channel 22");
    }

    @Test
    void refusesASearchWithinARadius() {
        fcc.station("KNEAR", "LPT", 21, north(5)).set(28, "5.00 km");

        assertThatThrownBy(() -> read(fcc.list())).hasMessageContaining("within a radius");
    }

    @Test
    void refusesWhatIsNeitherFile() {
        byte[] noise = new byte[200_000];
        new Random(4).nextBytes(noise);
        for (byte[] bytes : List.of(
                new byte[0], "<html>Access denied</html>".getBytes(StandardCharsets.UTF_8), new byte[1 << 20], noise)) {
            assertThatThrownBy(() -> read(bytes))
                    .isInstanceOfSatisfying(
                            Problem.class, problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.BAD_INPUT));
        }
    }
}
