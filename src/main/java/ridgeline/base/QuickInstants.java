package ridgeline.base;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.datatype.jsr310.deser.InstantDeserializer;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Pattern;

/** Reads times as {@link Instant#toString} writes them, without the general parser, which took a tenth of listing the sites. */
final class QuickInstants extends JsonDeserializer<Instant> {
    private static final Pattern OWN = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(?:\\.\\d{1,9})?Z");

    @Override
    public Instant deserialize(JsonParser json, DeserializationContext context) throws IOException {
        String text = json.hasToken(JsonToken.VALUE_STRING) ? json.getText() : "";
        if (OWN.matcher(text).matches()) {
            String nanos = text.substring(Math.min(20, text.length() - 1), text.length() - 1)
                    .concat("000000000");
            try {
                return LocalDateTime.of(
                                at(text, 0, 4),
                                at(text, 5, 7),
                                at(text, 8, 10),
                                at(text, 11, 13),
                                at(text, 14, 16),
                                at(text, 17, 19),
                                at(nanos, 0, 9))
                        .toInstant(ZoneOffset.UTC);
            } catch (DateTimeException leapSecondOrNoSuchDay) {
                // The general parser settles it.
            }
        }
        return InstantDeserializer.INSTANT.deserialize(json, context);
    }

    private static int at(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
