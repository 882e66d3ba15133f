package ridgeline.workspace;

import java.util.ArrayList;
import java.util.List;
import ridgeline.base.Words;
import ridgeline.site.Site;

/** What is worth saying about a plan from beyond its own history. None of it stops a site. */
public final class PlanDoubts {
    private final Workspace workspace;

    public PlanDoubts(Workspace workspace) {
        this.workspace = workspace;
    }

    public List<String> about(Site site) {
        var doubts = new ArrayList<String>();
        if (!site.plan().missingFields().isEmpty()) {
            doubts.add("Registering will need the " + Words.list(site.plan().missingFields()) + ".");
        }
        for (Site other : new Planning(workspace).sharingRadio(site)) {
            doubts.add("Serial number " + site.plan().radio().serial() + " is also in use at '" + other.name()
                    + "'; if the radio came from there, take that site out of service.");
        }
        Outlook.forecast(workspace, site)
                .ifPresent(forecast ->
                        doubts.addAll(Outlook.against(forecast, site.plan().emission())));
        return doubts;
    }
}
