package ridgeline.site;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.site.Blocker.Code;

/**
 * Where a site stands at one moment: a pure function of its events and the clock, never stored.
 *
 * @param summary what the site is waiting for, in a few words
 * @param clearedUntil when a cleared site needs a new answer from the database
 * @param cease why the radio in service must cease, where the history shows that without a watch; it is also the first warning
 */
public record Status(
        List<Blocker> blockers,
        List<String> warnings,
        String summary,
        List<StepStatus> steps,
        @Nullable Instant earliestStart,
        @Nullable Instant clearedUntil,
        Registration.@Nullable Running running,
        Verdict.@Nullable MustCease cease) {

    static Status of(Site site, Clock clock) {
        Instant now = clock.instant();
        ZoneId zone = clock.getZone();
        var planned = new Case(site, site.planned(), now, zone);
        NoticeStatus notification = planned.notices();
        Registration registration = site.registration();
        List<Blocker> blockers = planned.blockers();
        Instant earliestStart = notification.earliestStart(now).orElse(null);
        Optional<Verdict.MustCease> cease = site.cease(now, zone);
        return new Status(
                blockers,
                Stream.concat(
                                cease.map(must -> "The fixed radio must cease transmitting. " + must.why()).stream(),
                                Warnings.of(site, notification, now).stream())
                        .toList(),
                summary(blockers, registration, cease.isPresent(), earliestStart, now, zone),
                StepStatus.all(site, notification, registration, blockers, cease.isPresent(), zone),
                earliestStart,
                blockers.isEmpty() && planned.verdict() instanceof Verdict.MayTransmit may ? may.until() : null,
                registration.running().orElse(null),
                cease.orElse(null));
    }

    /** The {@link #summary} alone, for long lists. */
    static String summaryOf(Site site, Clock clock) {
        Instant now = clock.instant();
        var planned = new Case(site, site.planned(), now, clock.getZone());
        return summary(
                planned.blockers(),
                site.registration(),
                site.cease(now, clock.getZone()).isPresent(),
                planned.notices().earliestStart(now).orElse(null),
                now,
                clock.getZone());
    }

    public boolean cleared() {
        return blockers.isEmpty();
    }

    public boolean inService() {
        return running != null;
    }

    /** Why the database's last word does not cover the planned channels and power, other than its age. */
    public Optional<String> channelRefusal() {
        return blockers.stream()
                .filter(blocker -> blocker.code() == Code.NO_CHANNEL && !blocker.onlyStale())
                .map(Blocker::message)
                .findFirst();
    }

    /** What refuses this step. Notices wait for the database check, registration for the notices, commencing for all. */
    public List<Blocker> blockersOf(Step step) {
        Code first =
                switch (step) {
                    case PLAN -> Code.OUT_OF_SERVICE;
                    case MEASURE -> Code.HISTORY_DIVERGED;
                    case NOTIFY -> Code.NOTICE_DUE;
                    case REGISTER -> Code.REGISTRATION_DUE;
                    case COMMENCE -> null;
                };
        return blockers.stream()
                .filter(blocker ->
                        first == null || (blocker.code().compareTo(first) < 0 && blocker.code() != Code.WAITING_PERIOD))
                .toList();
    }

    /** The first step at which there is something to do; the last when there is nothing. */
    public Step next() {
        return steps.stream()
                .filter(step -> step.state() == StepStatus.State.DUE)
                .map(StepStatus::step)
                .findFirst()
                .orElse(Step.COMMENCE);
    }

    /** What to do next; empty while there is nothing but to wait. */
    public Optional<Remedy> remedy(Site site) {
        return steps.stream().noneMatch(step -> step.state() == StepStatus.State.DUE)
                ? Optional.empty()
                : Optional.of(blockers.stream()
                        .filter(blocker -> !blocker.onlyWaiting())
                        .findFirst()
                        .map(blocker -> blocker.remedy(site))
                        .orElse(Remedy.Kind.COMMENCE.of(site.name())));
    }

    private static String summary(
            List<Blocker> blockers,
            Registration registration,
            boolean mustCease,
            @Nullable Instant earliestStart,
            Instant now,
            ZoneId zone) {
        var wants = new ArrayList<String>();
        Optional<Registration.Running> running = registration.running();
        boolean settled = running.filter(on -> !on.changePlanned()).isPresent();
        boolean waiting = earliestStart != null && now.isBefore(earliestStart);
        blockers.stream()
                .filter(blocker -> !blocker.onlyWaiting())
                .filter(blocker -> !(blocker.onlyStale() && (settled || waiting)))
                .findFirst()
                .ifPresent(blocker -> wants.add(brief(blocker)));
        if (earliestStart != null && waiting) {
            wants.add("may start "
                    + DateTimeFormatter.ofPattern("EEEE HH:mm", Locale.US)
                            .format(earliestStart.plusSeconds(59).atZone(zone)));
        }
        if (running.isEmpty()) {
            return wants.isEmpty() ? "cleared" : String.join("; ", wants);
        }
        if (mustCease) {
            return "must cease; " + (wants.isEmpty() ? "cleared to commence again" : String.join("; ", wants));
        }
        String age = registration
                .lastAnswer()
                .filter(answer -> !now.isBefore(answer.askedAt()))
                .map(answer -> ", channels checked " + Words.ago(Duration.between(answer.askedAt(), now)))
                .orElse("");
        if (!settled) {
            return "in service; the change "
                    + (wants.isEmpty() ? "is cleared" : "is waiting: " + String.join("; ", wants));
        }
        return "in service" + age + (wants.isEmpty() ? "" : "; " + String.join("; ", wants));
    }

    private static String brief(Blocker blocker) {
        return switch (blocker.why().reason()) {
            case CHECK_REFUSED -> "the database's operator said no";
            case IN_OUTBOX -> "registration in the outbox";
            case ANSWER_OLD -> "needs a new channel list to commence";
            case ENTRIES_LOST -> "lost entries to review";
            case TIME_IN_DOUBT -> "a notice's time needs confirming";
            default -> blocker.code().brief();
        };
    }
}
