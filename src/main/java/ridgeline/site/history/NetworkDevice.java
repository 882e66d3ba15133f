package ridgeline.site.history;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.rules.Channels;
import ridgeline.rules.Limits;
import ridgeline.terrain.FencePeak;

/**
 * A client or vehicle deployed around a site's fixed radio.
 *
 * @param eirpDbm the greatest EIRP in any direction (15.711(k)(7))
 * @param channels empty for any that is available
 * @param uncertaintyM the location uncertainty that is stated to the database for an area
 * @param fence a mobile device's geo-fence, or the area whose channels a Mode II device loads ahead
 * @param peak the highest HAAT in a mobile device's fence
 */
public record NetworkDevice(
        String name,
        Kind kind,
        Radio radio,
        double eirpDbm,
        List<Integer> channels,
        double aglM,
        double uncertaintyM,
        @Nullable Fence fence,
        @Nullable FencePeak peak,
        boolean airborne) {
    /** The kinds of device, each with the channels and power that 15.707 and 15.709(a) leave it. */
    public enum Kind {
        MODE1("Mode I client", 14, Channels.LAST, 20),
        MODE2("Mode II device", 14, Channels.LAST, 20),
        MOBILE("Mobile device", Channels.FIRST, 35, 42);

        private final String title;
        private final int firstChannel;
        private final int lastChannel;
        private final double maxEirpDbm;

        Kind(String title, int firstChannel, int lastChannel, double maxEirpDbm) {
            this.title = title;
            this.firstChannel = firstChannel;
            this.lastChannel = lastChannel;
            this.maxEirpDbm = maxEirpDbm;
        }

        public String title() {
            return title;
        }

        public int firstChannel() {
            return firstChannel;
        }

        public int lastChannel() {
            return lastChannel;
        }

        public double maxEirpDbm() {
            return maxEirpDbm;
        }

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The channels that it wants and may lawfully use near this place. */
    public List<Integer> candidates(Position near) {
        return IntStream.rangeClosed(kind.firstChannel, kind.lastChannel)
                .boxed()
                .filter(channel -> (channels.isEmpty() || channels.contains(channel))
                        && Limits.channelBar(channel, near).isEmpty())
                .toList();
    }

    /** What only a database can settle about it. */
    public Optional<String> caution() {
        return kind == Kind.MOBILE
                ? Optional.of(
                        "The mobile device '" + name
                                + "' may operate only in a less congested area; the database decides whether its fence lies in one (15.711(k)).")
                : Optional.empty();
    }
}
