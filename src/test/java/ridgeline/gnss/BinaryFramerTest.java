package ridgeline.gnss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.geo.Wgs84;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;

class BinaryFramerTest {
    @TempDir
    Path folder;

    private static Fix fix(Path log) {
        return Fix.ofLog(log, null, RtkDatum.WGS84, new TestClock());
    }

    @Test
    void realUbxLogsMatchGpsd() {
        for (Map<String, String> row : Shared.rows(Shared.data("gnss/ubx/expected.csv"))) {
            Path log = Shared.data("gnss/ubx/" + row.get("file"));
            int epochs = Integer.parseInt(row.get("gpsd_epochs"));
            if (epochs == 0) {
                assertThatThrownBy(() -> fix(log))
                        .hasMessageContaining("no fix")
                        .hasMessageContaining("stored position");
            } else {
                Measurement found = fix(log).measurement();
                assertThat(found.epochs())
                        .as("gpsd spends a frame on finding the cycle's end")
                        .isBetween(epochs, epochs + 1);
                assertThat(Geodesy.distanceM(
                                new Position(
                                        found.wgs84().latitude(), found.wgs84().longitude()),
                                new Position(
                                        Double.parseDouble(row.get("mean_lat")),
                                        Double.parseDouble(row.get("mean_lon")))))
                        .as(row.get("file"))
                        .isLessThan(0.1);
            }
        }
    }

    /** Half the bytes are frames with a right checksum and any content, so that the fields are reached. */
    @Property(seed = "17", tries = 200)
    void noByteStreamMakesTheParserThrowOrGrow(@ForAll long seed) {
        var random = new Random(seed);
        var parser = new NmeaParser((epoch, evidence) ->
                assertThat(evidence.length()).isLessThan(NmeaParser.MOST_TEXT_IN_AN_EPOCH + Framer.LONGEST + 2));
        for (int i = 0; i < 400; i++) {
            byte[] bytes = new byte[random.nextBoolean() ? 100 : random.nextInt(200)];
            random.nextBytes(bytes);
            if (bytes.length == 100) {
                ByteBuffer frame = ByteBuffer.wrap(bytes)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(0, 0x070162b5)
                        .putShort(4, (short) 92);
                if (random.nextBoolean()) {
                    frame.putShort(10, (short) 2026)
                            .put(12, new byte[] {12, 21, 15, 0, (byte) (i / 300), 7})
                            .putInt(22, 0)
                            .put(26, (byte) 3);
                }
                bytes[98] = 0;
                bytes[99] = 0;
                for (int at = 2; at < 98; at++) {
                    bytes[98] = (byte) (bytes[98] + bytes[at]);
                    bytes[99] = (byte) (bytes[99] + bytes[98]);
                }
            }
            parser.accept(bytes, bytes.length);
        }
        parser.endEpoch();
        assertThat(parser.sentences()).isGreaterThan(100);
    }

    @ParameterizedTest
    @CsvSource({"a0a2000202000002b0b3, SiRF", "10414800100310, TSIP", "b5620103000004, without NAV-PVT"})
    void anotherProtocolIsNamed(String hex, String name) throws IOException {
        Path log = Files.write(folder.resolve("log"), HexFormat.of().parseHex(hex.repeat(5)));
        assertThatThrownBy(() -> fix(log)).hasMessageContaining(name);
    }

    @Test
    void fewDigitsAreNoMovementAndAPlaceholderHdopIsNamed() {
        Fix coarse = fix(Shared.data("inputs/coarse-rmc.nmea"));
        assertThat(coarse.stationary()).isTrue();
        assertThat(coarse.measurement().warnings()).anyMatch(warning -> warning.contains("only to 0.01 minute"));
        assertThat(fix(Shared.data("inputs/hdop-99.nmea")).measurement().warnings())
                .anyMatch(warning -> warning.contains("placeholder"))
                .noneMatch(warning -> warning.contains("clearer view of the sky"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "39.419500 | N | 111.728700 | W",
                "3925.1700 | N | 11143.7220 | W",
                "N 39 25' 10.200'' | N | W 111 43' 43.320'' | W",
                "39 25.170 | North | 111 43.722 | West"
            })
    void aPolledAngleIsReadInEachFormThatRadiosUse(String latitude, String north, String longitude, String west) {
        SnmpProfile radwin = SnmpProfile.all(folder.resolve("none")).stream()
                .filter(profile -> profile.name().equals("radwin"))
                .findFirst()
                .orElseThrow();
        var values = new HashMap<>(Map.of(
                "latitude",
                latitude,
                "north-south",
                north,
                "longitude",
                longitude,
                "east-west",
                west,
                "satellites",
                "7"));
        Wgs84 place = radwin.read(values, Instant.EPOCH).place();
        assertThat(place.latitude()).isCloseTo(39.4195, within(1e-7));
        assertThat(place.longitude()).isCloseTo(-111.7287, within(1e-7));
        values.put("satellites", "0");
        assertThat(radwin.read(values, Instant.EPOCH).type()).isEqualTo(FixType.NONE);
    }

    @Test
    void macOsListsEachPortOnce() {
        assertThat(Stream.of("/dev/tty.usbserial", "/dev/cu.usbserial", "/dev/ttyUSB0")
                        .map(Ports::macTwin))
                .containsExactly(true, false, false);
    }
}
