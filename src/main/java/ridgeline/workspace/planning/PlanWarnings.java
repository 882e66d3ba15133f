package ridgeline.workspace.planning;

import java.util.ArrayList;
import java.util.List;
import ridgeline.base.Words;
import ridgeline.site.Site;

/** What is worth saying about a plan from beyond its own history. None of it stops a site. */
public final class PlanWarnings {
    private final Planning planning;
    private final Previewing previewing;

    public PlanWarnings(Planning planning, Previewing previewing) {
        this.planning = planning;
        this.previewing = previewing;
    }

    public List<String> about(Site site) {
        var doubts = new ArrayList<String>();
        if (!site.plan().missingFields().isEmpty()) {
            doubts.add("Registering will need the " + Words.list(site.plan().missingFields()) + ".");
        }
        for (Site other : planning.sharingRadio(site)) {
            doubts.add("Serial number " + site.plan().radio().serial() + " is also in use at '" + other.name()
                    + "'; if the radio came from there, take that site out of service.");
        }
        planning.mistypedSerial(site).ifPresent(doubts::add);
        previewing.likelyHaat(site).ifPresent(doubts::add);
        doubts.addAll(previewing.doubtsAboutChannels(site));
        return doubts;
    }
}
