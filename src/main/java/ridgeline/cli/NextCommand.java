package ridgeline.cli;

import java.util.Optional;
import ridgeline.site.Blocker;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.StepStatus;

/** The command that deals with what a site is waiting for. */
final class NextCommand {
    private NextCommand() {}

    static Optional<String> after(Site site, Status status) {
        if (status.steps().stream().noneMatch(step -> step.state() == StepStatus.State.DUE)) {
            return Optional.empty();
        }
        return status.blockers().stream()
                .filter(blocker -> blocker.code() != Blocker.Code.WAITING_PERIOD)
                .findFirst()
                .map(blocker -> answering(site, blocker))
                .or(() -> Optional.of("ridgeline site commence " + quoted(site.name())));
    }

    static String answering(Site site, Blocker blocker) {
        String name = quoted(site.name());
        return "ridgeline "
                + switch (blocker.code()) {
                    case OUT_OF_SERVICE, HEIGHT_LIMIT, POWER_LIMIT, CHANNEL_NOT_PERMITTED ->
                        "site change " + name + " ...";
                    case HISTORY_DIVERGED -> "site history " + name + ", then site reconcile " + name;
                    case HAAT_UNKNOWN ->
                        "terrain fetch --at " + site.position().toString().replace(" ", "");
                    case DATABASE_NOT_CONSULTED -> "site consult " + name + " (--database ID | --reference TEXT)";
                    case NOTICE_DUE ->
                        site.notification().stationList().isEmpty()
                                ? "stations fetch, or stations import FILE..."
                                : "site notify " + name
                                        + " (--send | --drafts DIR | --letters FILE.pdf), and site notified for what you send yourself";
                    case NOT_MEASURED -> "site measure " + name + " --port DEV";
                    case REGISTRATION_DUE ->
                        !site.plan().missingFields().isEmpty()
                                ? "site change " + name + " ..."
                                : site.registration().outbox().isPresent()
                                        ? "outbox send"
                                        : "site register " + name + " --database ID";
                    case WAITING_PERIOD -> "site commence " + name + ", once the four days have passed";
                    case NO_CHANNEL ->
                        (blocker.onlyStale()
                                                || site.registration()
                                                        .standingAnswer()
                                                        .isEmpty()
                                        ? ""
                                        : "site change " + name + " --channels LIST --eirp P, then ")
                                + "site commence " + name;
                };
    }

    private static String quoted(String name) {
        return name.matches("[\\w.-]+") ? name : '"' + name.replace("\"", "\\\"") + '"';
    }
}
