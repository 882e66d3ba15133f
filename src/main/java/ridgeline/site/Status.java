package ridgeline.site;

import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

    static Status of(Case planned) {
        Site site = planned.site();
        List<Blocker> blockers = planned.blockers();
        Verdict.MustCease cease = site.cease(planned.now(), planned.zone()).orElse(null);
        var warnings = new ArrayList<>(Warnings.of(site, planned.notices(), planned.now()));
        if (cease != null) {
            warnings.add(0, "The fixed radio must cease transmitting. " + cease.why());
        }
        return new Status(
                blockers,
                List.copyOf(warnings),
                summary(planned, blockers, cease != null),
                StepStatus.all(site, planned.notices(), site.registration(), blockers, cease != null, planned.zone()),
                planned.notices().earliestStart(planned.now()).orElse(null),
                blockers.isEmpty() && planned.verdict() instanceof Verdict.MayTransmit may ? may.until() : null,
                site.registration().running().orElse(null),
                cease);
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
        Predicate<Code> before = code -> first == null || (code.compareTo(first) < 0 && code != Code.WAITING_PERIOD);
        return blockers.stream().filter(blocker -> before.test(blocker.code())).toList();
    }

    /** The first step at which there is something to do; the last when there is nothing. */
    public Step next() {
        return due().map(StepStatus::step).orElse(Step.COMMENCE);
    }

    private Optional<StepStatus> due() {
        return steps.stream().filter(it -> it.state() == StepStatus.State.DUE).findFirst();
    }

    /** What to do next; empty while there is nothing but to wait. */
    public Optional<Remedy> remedy(Site site) {
        return due().map(step -> blockers.stream()
                .filter(blocker -> !blocker.onlyWaiting())
                .findFirst()
                .map(blocker -> blocker.remedy(site))
                .orElse(Remedy.Kind.COMMENCE.of(site.name())));
    }

    static String summary(Case planned, List<Blocker> blockers, boolean mustCease) {
        Registration registration = planned.site().registration();
        boolean settled = registration.settled();
        Instant now = planned.now();
        Optional<Instant> waiting = planned.notices().earliestStart(now).filter(now::isBefore);
        Stream<String> next = blockers.stream()
                .filter(each -> !each.onlyWaiting() && !(each.onlyStale() && (settled || waiting.isPresent())))
                .limit(1)
                .map(Status::brief);
        Optional<String> start = waiting.map(time -> "may start "
                + DateTimeFormatter.ofPattern("EEEE HH:mm", Locale.US)
                        .format(time.plusSeconds(59).atZone(planned.zone())));
        String wants = Stream.concat(next, start.stream()).collect(Collectors.joining("; "));
        if (!planned.site().operating().onAir()) {
            return wants.isEmpty() ? "cleared" : wants;
        }
        if (mustCease) {
            return "must cease; " + (wants.isEmpty() ? "cleared to commence again" : wants);
        }
        if (!settled) {
            return "in service; the change " + (wants.isEmpty() ? "is cleared" : "is waiting: " + wants);
        }
        Optional<Duration> age = registration.lastAnswer().map(answer -> Duration.between(answer.askedAt(), now));
        String checked = age.filter(it -> !it.isNegative())
                .map(it -> ", channels checked " + Words.ago(it))
                .orElse("");
        return "in service" + checked + (wants.isEmpty() ? "" : "; " + wants);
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
