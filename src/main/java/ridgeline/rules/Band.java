package ridgeline.rules;

import java.util.List;
import java.util.stream.IntStream;

/** The three TV bands, each of which is less congested or not by itself (15.703). */
public enum Band {
    LOW_VHF("channels 2-6", 2, 6),
    HIGH_VHF("channels 7-13", 7, 13),
    UHF("channels 14-36", 14, 36);

    private final String label;
    private final int first;
    private final int last;

    Band(String label, int first, int last) {
        this.label = label;
        this.first = first;
        this.last = last;
    }

    /** The band whose propagation a channel shares; those above 36 are UHF too. */
    public static Band of(int channel) {
        return channel <= LOW_VHF.last ? LOW_VHF : channel <= HIGH_VHF.last ? HIGH_VHF : UHF;
    }

    public String label() {
        return label;
    }

    public List<Integer> channels() {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    /** At least half the band must be free for it to be less congested (15.703). */
    public int freeChannelsToBeLessCongested() {
        return (last - first + 2) / 2;
    }
}
