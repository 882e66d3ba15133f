package ridgeline.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SentencesTest {
    /** A foot is 0.3048 m, and a mile 1,609.344 m. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "The HAAT of 503.2 m is over the limit of 500 m. | The HAAT of 1,651 ft is over the limit of 1,640 ft.",
                "only 10 m above ground, not 30.48 m; lower it | only 32.8 ft above ground, not 100 ft; lower it",
                "the 106 m limit | the 347.8 ft limit",
                "HAAT 356.6 m | HAAT 1,170 ft",
                "within 4.2 m | within 13.8 ft",
                "HAAT -12.5 m | HAAT -41 ft",
                "from 0.5 to 3,000 m above ground | from 1.6 to 9,843 ft above ground",
                "terrain for 16.1 km around | terrain for 10 mi around",
                "30.48 m (100 ft) | 100 ft",
                "Ridgeline's is 300 m, the database's 250 m | Ridgeline's is 984 ft, the database's 820 ft",
                "'Bob's 30 m $1 tower' is 100 m away | 'Bob's 30 m $1 tower' is 328.1 ft away",
                "5 min, 40 mW, 3 MHz, 2 m/s, N39 m, 47 CFR 15.711(m) | 5 min, 40 mW, 3 MHz, 2 m/s, N39 m, 47 CFR 15.711(m)"
            })
    void lengthsAreConvertedAndNothingElse(String metric, String feet) {
        assertThat(new DisplayUnits(true, false).sentence(metric)).isEqualTo(feet);
        assertThat(DisplayUnits.METERS_AND_DBM.sentence(metric)).isEqualTo(metric);
    }
}
