package ridgeline.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import ridgeline.site.Radio;
import ridgeline.site.Site;

/** What is implausible in a registration that is about to be signed. */
final class RegistrarDoubts {
    /** A grantee code of three characters from a letter, or five from a digit, then up to 14 more (47 CFR 2.926). */
    private static final Pattern FCC_ID = Pattern.compile("(?i)([A-Z][A-Z0-9]{2}|[2-9][A-Z0-9]{4})[A-Z0-9-]{1,14}");

    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)(test|demo|dummy|sample|example|todo|tbd|none|unknown|pending|placeholder|fcc.?id|serial|n/?a)[-_ ]?\\d*|.*[-_ ]test|test[-_ ].*|(.)\\2{2,}");

    private final Workspace workspace;

    RegistrarDoubts(Workspace workspace) {
        this.workspace = workspace;
    }

    List<String> about(Site site) {
        var doubts = new ArrayList<String>();
        Radio radio = site.plan().radio();
        if (PLACEHOLDER.matcher(radio.fccId()).matches()) {
            doubts.add("The FCC ID '" + radio.fccId() + "' looks like a placeholder; copy it from the radio's label.");
        } else if (!FCC_ID.matcher(radio.fccId()).matches()) {
            doubts.add(
                    "'" + radio.fccId()
                            + "' does not have the form of an FCC ID (a grantee code of 3 or 5 characters, then up to 14 letters, digits or hyphens); check the radio's label.");
        }
        if (PLACEHOLDER.matcher(radio.serial()).matches()) {
            doubts.add("The serial number '" + radio.serial()
                    + "' looks like a placeholder; copy it from the radio's label.");
        }
        doubts.addAll(new PlanDoubts(workspace).about(site));
        if (site.plan().gateway() != null
                && new DatabaseGateways(workspace.sites()).siteOf(site).isEmpty()) {
            doubts.add(
                    "The gateway is not a site of this workspace, so its registration cannot be checked and its position is not sent; a database may insist on that position.");
        }
        workspace.credentials().expiryWarning().ifPresent(doubts::add);
        return doubts;
    }
}
