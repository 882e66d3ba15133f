package ridgeline.paws;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static ridgeline.testing.ScriptedDatabase.offer;
import static ridgeline.testing.ScriptedDatabase.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Json;
import ridgeline.base.Network;
import ridgeline.geo.Wgs84;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Radio;
import ridgeline.testing.ScriptedDatabase;
import ridgeline.testing.Shared;
import ridgeline.testing.TestClock;

class AnswersTest {
    private static final Instant RFC_TIME = Instant.parse("2013-03-02T14:30:21Z");
    private static ScriptedDatabase database;

    private final TestClock clock = new TestClock();
    private final Instant now = clock.instant();

    @BeforeAll
    static void start() throws Exception {
        database = new ScriptedDatabase();
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    private Availability ask(String answer) {
        return ask(answer, new Radio("YYY", "XXX"));
    }

    private Availability ask(String answer, Radio radio) {
        database.answers("getSpectrum", answer);
        return new Conversation(database.endpoint(), new Network(true), clock)
                .channels(Query.mode2(radio, new Location.Point(new Wgs84(37, -101.3), 5, 5, 0)))
                .availability();
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Shared.data("paws/" + name + ".json"))
                .replaceAll("\"id\": *\"[^\"]*\"", "\"id\":\"\\$ID\"");
    }

    private Instant minutes(long count) {
        return now.plus(Duration.ofMinutes(count));
    }

    private String specs(String... specs) {
        return "{'result':{'timestamp':'" + now + "','spectrumSpecs':[" + String.join(",", specs) + "]}}";
    }

    private static SortedMap<Integer, Double> channels(String spectra) throws IOException {
        return Spectra.channels(Json.MAPPER.readTree(spectra.replace('\'', '"')));
    }

    @Test
    void theRfcsExampleHasAStepAndAGapInTime() throws IOException {
        clock.set(RFC_TIME);
        Availability answer = ask(sample("rfc-getspectrum-resp"));
        assertThat(answer.channelsAt(RFC_TIME))
                .containsExactly(entry(22, 30.0), entry(23, 30.0), entry(24, 30.0), entry(25, 36.0), entry(39, 30.0));
        assertThat(answer.offeredUntil(25, 36, RFC_TIME)).contains(Instant.parse("2013-03-02T20:00:00Z"));
        assertThat(answer.maxPollingSecs()).as("from init").isEqualTo(86_400);
        assertThat(answer.practice()).isFalse();
    }

    @Test
    void anAnswerFrom2013ClearsNothingToday() throws IOException {
        String old = sample("rfc-getspectrum-resp");
        assertThatThrownBy(() -> ask(old)).hasMessageContainingAll("2013", "cannot clear the site");
        assertThat(ask(old.replaceFirst("\"timestamp\"", "\"other\"")).channelsAt(now))
                .isEmpty();
    }

    @Test
    void googlesRangesListClosedChannelsAtMinus57() throws IOException {
        clock.set(RFC_TIME);
        Availability answer = ask(sample("google-getspectrum-resp.rebuilt"), new Radio("TEST", "your_serial_number"));
        assertThat(answer.channelsAt(RFC_TIME)).containsExactly(entry(22, 30.0), entry(23, 36.0));
        assertThat(answer.maxLocationChangeM()).isEqualTo(100);
    }

    @Test
    void microsoftsPointsAreWholeChannelsWithNothingBetweenThem() throws IOException {
        clock.set(Instant.parse("2020-04-10T18:06:38Z"));
        assertThat(ask(sample("microsoftdb-getspectrum-resp.rebuilt"), new Radio("TEST", "your_serial_number"))
                        .channelsAt(clock.instant()))
                .containsExactly(entry(21, 36.0), entry(25, 36.0));
    }

    @Test
    void brazilsNestedProfilesAreReadButItsScheduleOfNoLengthOffersNothing() throws IOException {
        clock.set(Instant.parse("2026-06-03T08:20:12Z"));
        var radio = new Radio("94d8610a-9eea", "4fbf-bae3-c8c5706745e3");
        String published = sample("brazil-getspectrum-resp.abridged");
        assertThat(ask(published, radio).schedule()).isEmpty();
        Availability lasting = ask(published.replaceFirst("(stopTime\": *\"2026-06-0)3", "$14"), radio);
        assertThat(lasting.channelsAt(clock.instant()))
                .containsExactly(
                        entry(2, 14.38),
                        entry(3, 14.86),
                        entry(4, 15.25),
                        entry(36, 25.7),
                        entry(37, 25.7),
                        entry(38, 25.8));
        assertThat(lasting.allowsTogether(List.of(2, 3))).isFalse();
    }

    @Test
    void nominetsNullsAndResolutionsAreReadButItsRulesAreNotTheFccs() throws Exception {
        clock.set(RFC_TIME);
        String british = sample("nominet-getspectrum-resp.rebuilt");
        database.answers("init", sample("nominet-init-resp.rebuilt"));
        try {
            assertThatThrownBy(() -> ask(british)).hasMessageContainingAll("ETSI-EN-301-598", "not the FCC's");
            Availability answer = ask(british.replace("ETSI-EN-301-598-1.1.1", "FccTvBandWhiteSpace-2010"));
            // 17 dBm per 100 kHz is 34.78 dBm per channel, and 36 dBm per 8 MHz is 34.75.
            assertThat(answer.channelsAt(RFC_TIME)).containsOnlyKeys(14);
            assertThat(answer.channelsAt(RFC_TIME).get(14)).isCloseTo(34.75, within(0.005));
            assertThat(answer.maxPollingSecs()).isEqualTo(900);
        } finally {
            database.answers("init", sample("rfc-init-resp"));
        }
    }

    @Test
    void errorsComeInPlainWords() throws IOException {
        String microsoft = sample("microsoftdb-error.rebuilt");
        assertThatThrownBy(() -> ask(microsoft))
                .isInstanceOfSatisfying(PawsFailure.class, failure -> assertThat(failure.is(PawsError.NOT_REGISTERED))
                        .isTrue());
        String brazil = sample("brazil-error.published");
        assertThatThrownBy(() -> ask(brazil)).hasMessageContainingAll("rejects a value", "params.antenna.height");
        assertThatThrownBy(() -> ask("{'error':{'code':7,'message':'two\\nlines\\u001b[2J'}}"))
                .hasMessageContaining("error 7: two lines [2J");
    }

    @Test
    void aChannelHasTheLowestPowerOverItsWholeWidthInEverySpectrum() throws IOException {
        assertThat(
                        channels(
                                "[{'resolutionBwHz':6e6,'profiles':[[{'hz':512e6,'dbm':36},{'hz':515e6,'dbm':36},{'hz':515e6,'dbm':30},{'hz':518e6,'dbm':30},{'hz':530e6,'dbm':20}]]}]"))
                .containsExactly(entry(21, 30.0), entry(22, 25.0), entry(23, 20.0));
        assertThat(
                        channels(
                                "[{'resolutionBwHz':6e6,'profiles':[[{'hz':512e6,'dbm':36},{'hz':514e6,'dbm':36}],[{'hz':514.1e6,'dbm':36},{'hz':529.9e6,'dbm':36}]]}]"))
                .containsOnlyKeys(22);
        assertThat(
                        channels(
                                "[{'resolutionBwHz':6e6,'profiles':[[{'hz':512e6,'dbm':36},{'hz':524e6,'dbm':36}]]},{'resolutionBwHz':1e5,'profiles':[[{'hz':512e6,'dbm':12.6},{'hz':518e6,'dbm':12.6}]]}]"))
                .containsExactly(entry(21, 30.382));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<html>Sign in</html>",
                "[]",
                "{}",
                "{'result':null}",
                "{'result':{}}",
                "{'result':{'spectrumSpecs':[{}]}}",
                "{'result':{'spectrumSpecs':[]}} x",
                "{'result':{'type':'INIT_RESP','spectrumSpecs':[]}}",
                "{'id':'other','result':{'spectrumSpecs':[]}}",
                "{'result':{'deviceDesc':{'serialNumber':'ZZZ'},'spectrumSpecs':[]}}"
            })
    void anUnknownShapeIsAnError(String answer) {
        assertThatThrownBy(() -> ask(answer)).hasMessageContaining("cannot use");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'dbm':36.0}]]|'dbm':null}]]",
                "'dbm':36.0}]]|'dbm':'NaN'}]]",
                "'dbm':36.0}]]|'dbm':1e999}]]",
                "'dbm':36.0}]]|'dbm':0,'dbm':36}]]",
                "524e6|500e6",
                "6e6|0",
                "'resolutionBwHz'|'width'",
                "'stopTime'|'end'",
                "'stopTime':'2026|'stopTime':'2025",
                "'spectra'|'spectrum'"
            })
    void oneBadMemberSpoilsTheWholeAnswer(String good, String bad) {
        String answer = offer(now, now, minutes(120), 512, 524, 36);
        assertThatThrownBy(() -> ask(answer.replace(good, bad))).hasMessageContaining("cannot use");
    }

    @Test
    void overlappingSchedulesAndFurtherSpecsEachLimit() {
        String first = "{'spectrumSchedules':[" + schedule(minutes(30), minutes(60), 512, 518, 30) + ","
                + schedule(now, minutes(120), 512, 524, 36) + "]}";
        Availability answer =
                ask(specs(first, "{'spectrumSchedules':[" + schedule(now, minutes(90), 470, 608, 42) + "]}"));
        assertThat(answer.schedule())
                .extracting(Availability.Slot::stop)
                .containsExactly(minutes(30), minutes(60), minutes(90));
        assertThat(answer.channelsAt(minutes(30))).containsExactly(entry(21, 30.0));
        assertThat(answer.offeredUntil(22, 36, now)).contains(minutes(30));
    }

    @Test
    void aDatabasesClockMayBeAFewMinutesAheadForAStartButNeverForAnEnd() {
        assertThat(ask(offer(minutes(5), minutes(5), minutes(65), 512, 518, 36)).offeredUntil(21, 36, now))
                .contains(minutes(60));
        assertThat(ask(offer(minutes(4), minutes(-60), minutes(3), 512, 518, 36))
                        .channelsAt(now))
                .as("over by its clock")
                .isEmpty();
        assertThat(ask(offer(minutes(-4), minutes(-60), now, 512, 518, 36)).channelsAt(now))
                .as("over by ours")
                .isEmpty();
        assertThat(ask(offer(now, minutes(1), minutes(60), 512, 518, 36)).channelsAt(now))
                .as("begun by neither")
                .isEmpty();
        assertThat(ask(offer(minutes(-4), minutes(-1), minutes(60), 512, 518, 36))
                        .channelsAt(now))
                .as("not begun by its clock")
                .isEmpty();
        assertThatThrownBy(() -> ask(offer(minutes(6), now, minutes(60), 512, 518, 36)))
                .hasMessageContaining("set the clock");
    }

    /** The witness looks at each megahertz of a channel in turn. */
    @Property(seed = "7545", tries = 200)
    void aChannelIsOpenExactlyWhereEveryPartOfItIs(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        int[][] ranges = Stream.generate(
                        () -> new int[] {470 + random.nextInt(30), 1 + random.nextInt(12), 10 + random.nextInt(30)})
                .limit(6)
                .toArray(int[][]::new);
        var expected = new TreeMap<Integer, Double>();
        for (int channel = 14; channel <= 21; channel++) {
            int lowMhz = 470 + 6 * (channel - 14);
            double dbm = IntStream.range(0, 6)
                    .map(i -> Arrays.stream(ranges)
                            .filter(r -> r[0] <= lowMhz + i && lowMhz + i < r[0] + r[1])
                            .mapToInt(r -> r[2])
                            .min()
                            .orElse(-1))
                    .min()
                    .orElseThrow();
            if (dbm > 0) {
                expected.put(channel, dbm);
            }
        }
        String profiles = Arrays.stream(ranges)
                .map(r ->
                        "[{'hz':" + r[0] + "e6,'dbm':" + r[2] + "},{'hz':" + (r[0] + r[1]) + "e6,'dbm':" + r[2] + "}]")
                .collect(Collectors.joining(","));
        assertThat(channels("[{'resolutionBwHz':6e6,'profiles':[" + profiles + "]}]"))
                .isEqualTo(expected);
    }
}
