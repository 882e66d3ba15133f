package ridgeline.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Problem;

class TypedValuesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "40.725,-111.59",
                " 40.725 , −111.59 ",
                "40.725 -111.59",
                "(40.725; -111.59)",
                "40.725N 111.59W",
                "n40.725 w111.59",
                "111.59W, 40.725N",
                "40°43'30\"N 111°35'24\"W",
                "40°43′30″N, 111°35′24″W",
                "40 43 30N,111 35 24W",
                "40:43:30,-111:35:24",
                "40-43-30 N 111-35-24 W",
                "N 40 43.5 W 111 35.4",
                "40 43 30 -111 35 24"
            })
    void aPositionIsReadInAnyUsualSpelling(String text) {
        Position position = Coordinates.parse(text);
        assertThat(position.latitude()).isCloseTo(40.725, within(1e-9));
        assertThat(position.longitude()).isCloseTo(-111.59, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "40.7",
                "NaN,NaN",
                "91,-111",
                "-111.59,40.725",
                "40,-181",
                "40 61 0N,111W",
                "40N,111N",
                "-40N,111W",
                "40,725,-111,59",
                "40.5 30N,111W"
            })
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> Coordinates.parse(text))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("not a position");
    }

    @Test
    void aLongitudeWithoutItsMinusSignGetsAHintButGuamAndAttuDoNot() {
        assertThatThrownBy(() -> Coordinates.parse("40.725,111.59"))
                .hasMessageContaining("minus sign")
                .hasMessageContaining("40.725,-111.59");
        assertThat(Coordinates.parse("13.47,144.75").longitude()).isEqualTo(144.75);
        assertThat(Coordinates.parse("52.9,172.9").longitude()).isEqualTo(172.9);
    }

    @Test
    void degreesMinutesAndSecondsCarry() {
        assertThat(Coordinates.dms(new Position(40.9999999, -111.59))).isEqualTo("41°00'00.00\"N 111°35'24.00\"W");
    }

    @ParameterizedTest
    @CsvSource({"36, 36", "36 dBm, 36", "4W, 36", "16w, 42", "40mW, 16", "0.04W, 16", "1W, 30", "100mW, 20", "6dBW, 36"
    })
    void theRulesOwnWattagesAreTheirColumns(String text, double dbm) {
        assertThat(Units.powerDbm(text)).isEqualTo(dbm);
    }

    @Test
    void feetAreConvertedAndUnknownUnitsRefused() {
        assertThat(Units.lengthM("100ft")).isCloseTo(30.48, within(1e-9));
        assertThatThrownBy(() -> Units.lengthM("30 cubits")).hasMessageContaining("unknown unit");
        assertThatThrownBy(() -> Units.powerDbm("4hp")).hasMessageContaining("unknown unit");
    }
}
