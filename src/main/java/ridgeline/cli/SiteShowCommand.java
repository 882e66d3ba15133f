package ridgeline.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Registration;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Timeline;
import ridgeline.stations.AffectedStation;

@Command(description = "Show a site: its plan, its steps, its stations and what is blocking it.")
final class SiteShowCommand extends SiteAction {
    @Override
    void run() {
        Site site = upToDate();
        Plan plan = site.plan();
        Status status = site.status(workspace().clock());
        say("Position  " + site.position() + " (NAD 83, "
                + site.measurementOnRecord()
                        .map(measured -> "measured to " + Words.fixed(measured.uncertaintyM(), 1) + " m")
                        .orElse("planned")
                + ")");
        site.survey()
                .map(Survey::haat)
                .ifPresent(haat -> say("HAAT      " + Words.fixed(site.terms().haatM(), 1) + " m, "
                        + (Math.abs(site.terms().haatM() - haat.decidingM()) > 0.05
                                ? "from the database's figure; Ridgeline's is " + Words.fixed(haat.decidingM(), 1)
                                        + " m"
                                : "Ridgeline's forecast")
                        + " (" + haat.source() + ")"));
        say("Plan      " + Timeline.operation(plan));
        say("Radio     FCC ID " + orUnknown(plan.radio().fccId()) + ", serial number "
                + orUnknown(plan.radio().serial()));
        site.registration()
                .running()
                .filter(Registration.Running::changePlanned)
                .ifPresent(running -> say("On air    "
                        + Timeline.operation(running.commenced().plan()) + " at "
                        + running.commenced().particulars().position()));
        say("");
        status.steps()
                .forEach(step -> say(String.format(
                        "%-9s %-11s %s", step.step().title(), step.state().label(), step.why())));
        stations(site.notification());
        site.history()
                .notes()
                .forEach(note -> say("\nNote " + note.id() + " by " + note.by() + ", "
                        + Words.time(note.at(), workspace().clock().getZone())
                        + Stream.concat(
                                        note.text().lines(),
                                        note.photos().stream().map(photo -> "Photo: " + photo.name()))
                                .map(line -> "\n  " + line)
                                .collect(Collectors.joining())));
        say("");
        warnAbout(site);
        report(site);
    }

    /** A site without terrain is still shown, with the reason. */
    private Site upToDate() {
        Site stored = site();
        try {
            return stored.survey().isPresent() ? stored : workspace().sites().refreshed(name, progress());
        } catch (Problem noTerrain) {
            warn(noTerrain.getMessage());
            return stored;
        }
    }

    private void stations(NoticeStatus notification) {
        if (notification.duties().isEmpty()) {
            return;
        }
        say("");
        say("Stations to notify"
                + notification
                        .stationList()
                        .map(list -> " (FCC data of " + list.dataDate() + ")")
                        .orElse(""));
        for (NoticeStatus.Duty duty : notification.duties()) {
            AffectedStation station = duty.station();
            Event.Notified notice = duty.notice();
            say(String.format(
                    Locale.ROOT,
                    "  %-12s ch %-2d %-9s %5.1f km of %4.1f  %-9s  %s",
                    station.callSign(),
                    station.channel(),
                    station.relation().label(),
                    station.distanceKm(),
                    station.separationKm(),
                    station.contour().label(),
                    notice == null
                            ? (duty.onlyAdvised(workspace().clock().instant()) ? "advised (permit only)" : "DUE")
                            : notice.person() + ", by " + notice.how() + ", " + notice.sent()));
        }
    }

    private static String orUnknown(String value) {
        return value.isEmpty() ? "not given" : value;
    }
}
