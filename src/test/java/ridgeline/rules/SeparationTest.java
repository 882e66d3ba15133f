package ridgeline.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.testing.Shared;

class SeparationTest {
    @ParameterizedTest
    @CsvSource({"COCHANNEL, cochannel-fixed.csv", "ADJACENT, adjacent-fixed.csv"})
    void everyCellIsTheRegulations(Relation relation, String file) {
        List<Map<String, String>> rows = Shared.rows(Shared.path("rules/" + file));
        assertThat(rows).hasSize(15);
        for (Map<String, String> row : rows) {
            double bottomM = row.get("haat_min_m").isEmpty() ? -100 : Double.parseDouble(row.get("haat_min_m"));
            for (String dbm :
                    row.keySet().stream().filter(key -> !key.startsWith("haat")).toList()) {
                for (double haatM : List.of(bottomM, Double.parseDouble(row.get("haat_max_m")) - 0.01)) {
                    assertThat(Separation.km(relation, haatM, Emission.of(Double.parseDouble(dbm), List.of(21)), 0))
                            .hasValue(Double.parseDouble(row.get(dbm)));
                }
            }
        }
    }

    @Test
    void aPowerBetweenColumnsTakesTheHigherAndNarrowbandTakes36() {
        assertThat(Separation.km(Relation.COCHANNEL, 550, Emission.of(36.1, List.of(21)), 0))
                .hasValue(53.3);
        assertThat(Separation.km(Relation.COCHANNEL, 20, new Emission(18, List.of(21), null, true, false), 0))
                .hasValue(11.1);
    }

    @Test
    void uncertaintyBeyondFiftyMetersAndModeOneClientsAreAdded() {
        assertThat(Separation.km(Relation.COCHANNEL, 20, Emission.of(36, List.of(21)), 250))
                .hasValue(11.3);
        assertThat(Separation.km(Relation.COCHANNEL, 20, new Emission(36, List.of(21), 16.0, false, false), 50))
                .hasValue(12.4);
        assertThat(Separation.km(Relation.COCHANNEL, 20, new Emission(36, List.of(21), 20.0, false, false), 0))
                .hasValue(12.8);
        assertThat(Separation.km(Relation.ADJACENT, 20, new Emission(36, List.of(21), 20.0, false, false), 0))
                .hasValue(0.6);
    }

    @Test
    void adjacentSeparationIsWaivedOnlyAtLowPower() {
        assertThat(Separation.km(Relation.ADJACENT, 20, Emission.of(16, List.of(21)), 0))
                .isEmpty();
        assertThat(Separation.km(Relation.ADJACENT, 20, Emission.of(20, List.of(21, 22)), 0))
                .hasValue(0.2);
        assertThat(Separation.km(Relation.ADJACENT, 20, new Emission(20, List.of(21, 22), null, false, true), 0))
                .isEmpty();
        assertThat(Separation.km(Relation.ADJACENT, 20, new Emission(20, List.of(21), null, false, true), 0))
                .hasValue(0.2);
    }

    @Test
    void adjacentMeansTouchingInFrequency() {
        assertThat(IntStream.range(2, 51).filter(channel -> !Channels.adjacent(channel, channel + 1)))
                .containsExactly(4, 6, 13);
        assertThat(Stream.of(2, 5, 7, 14, 37).map(Channels::lowerEdgeHz))
                .containsExactly(54e6, 76e6, 174e6, 470e6, 608e6);
    }

    @Test
    void aLoneChannelBesideGuardedOnesKeepsItsAdjacentSeparation() {
        assertThat(Separation.km(Relation.ADJACENT, 20, new Emission(20, List.of(3, 4, 9), null, false, true), 0))
                .hasValue(0.2);
    }
}
