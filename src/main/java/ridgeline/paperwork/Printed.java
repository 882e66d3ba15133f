package ridgeline.paperwork;

import java.util.List;
import java.util.stream.Stream;

/**
 * A finished PDF.
 *
 * @param warnings what the installer should know before handing it on
 */
@SuppressWarnings("ArrayRecordComponent")
public record Printed(byte[] pdf, List<String> warnings) {
    public Printed withWarning(String warning) {
        return new Printed(
                pdf, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }
}
