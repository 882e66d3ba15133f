package ridgeline.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuickInstantsTest {
    private static Instant read(String text) throws JsonProcessingException {
        return Json.MAPPER.readValue('"' + text + '"', Instant.class);
    }

    @Test
    void everyTimeReadsAsTheJdkReadsIt() throws JsonProcessingException {
        var random = new Random(19);
        for (int i = 0; i < 5000; i++) {
            Instant time = Instant.ofEpochSecond(random.nextLong(5_000_000_000L), random.nextInt(1_000_000_000))
                    .truncatedTo(List.of(ChronoUnit.SECONDS, ChronoUnit.MILLIS, ChronoUnit.MICROS, ChronoUnit.NANOS)
                            .get(i % 4));
            assertThat(read(time.toString())).isEqualTo(time);
        }
        for (String rare : List.of(
                "2026-12-21T15:00:00.5Z",
                "2026-12-21T08:00:00-07:00",
                "2016-12-31T23:59:60Z",
                Instant.MAX.toString())) {
            assertThat(read(rare)).isEqualTo(Instant.parse(rare));
        }
    }

    @Test
    void aDayThatDoesNotExistIsRefused() {
        assertThatThrownBy(() -> read("2026-02-30T00:00:00Z")).isInstanceOf(JsonProcessingException.class);
    }
}
