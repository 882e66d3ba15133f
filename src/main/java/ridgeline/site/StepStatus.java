package ridgeline.site;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.gnss.Measurement;
import ridgeline.site.Blocker.Code;

/** One step as the installer sees it: its state, why, the rule, and the blocker that it shows, if any. */
public record StepStatus(
        Step step,
        State state,
        String why,
        String rule,
        @JsonIgnore @Nullable Blocker shows) {

    StepStatus(Step step, State state, String why, String rule) {
        this(step, state, why, rule, null);
    }

    public enum State {
        DONE("done"),
        /** There is something to do now. */
        DUE("to do"),
        /** On the clock, or on an earlier step. */
        WAITING("waiting"),
        NOT_NEEDED("not needed");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    static List<StepStatus> all(
            Site site,
            NoticeStatus notification,
            Registration registration,
            List<Blocker> blockers,
            boolean mustCease,
            ZoneId zone) {
        if (site.retired()) {
            return Arrays.stream(Step.values())
                    .map(step -> new StepStatus(
                            step, State.NOT_NEEDED, blockers.get(0).message(), "", blockers.get(0)))
                    .toList();
        }
        return List.of(
                blocked(Step.PLAN, blockers)
                        .orElseGet(() -> new StepStatus(
                                Step.PLAN,
                                State.DONE,
                                "The HAAT is " + Words.fixed(site.terms().haatM(), 1)
                                        + " m, and the plan is within the limits.",
                                "15.709")),
                blocked(Step.NOTIFY, blockers).orElseGet(() -> notified(site, notification)),
                blocked(Step.MEASURE, blockers)
                        .orElseGet(() -> measured(site.measurement().orElseThrow())),
                blocked(Step.REGISTER, blockers)
                        .orElseGet(() -> new StepStatus(
                                Step.REGISTER,
                                State.DONE,
                                registration.inWords().orElseThrow(),
                                "15.713(g)")),
                commence(registration, blockers, mustCease, zone));
    }

    private static Optional<StepStatus> blocked(Step step, List<Blocker> blockers) {
        boolean heldUp = step != Step.MEASURE
                && blockers.stream()
                        .anyMatch(blocker ->
                                blocker.code().step().compareTo(step) < 0 && blocker.code() != Code.WAITING_PERIOD);
        return blockers.stream()
                .filter(blocker -> blocker.code().step() == step)
                .findFirst()
                .map(blocker -> new StepStatus(
                        step,
                        heldUp || blocker.onlyWaiting() ? State.WAITING : State.DUE,
                        blocker.message(),
                        blocker.rule(),
                        blocker));
    }

    private static StepStatus notified(Site site, NoticeStatus notification) {
        String rule = "15.709(g)(1)(ii)";
        if (site.haatM().isEmpty()) {
            return new StepStatus(
                    Step.NOTIFY,
                    State.WAITING,
                    "The HAAT is not known yet, so Ridgeline cannot tell whether notices are required.",
                    rule);
        }
        if (!notification.needed()) {
            return new StepStatus(Step.NOTIFY, State.NOT_NEEDED, "The HAAT is not above 250 m.", rule);
        }
        int stations = notification.duties().size() - notification.due().size();
        return new StepStatus(
                Step.NOTIFY,
                State.DONE,
                stations == 0
                        ? "The database check is done, and no "
                                + (notification.due().isEmpty() ? "" : "licensed ") + "station is potentially affected."
                        : Words.count(stations, "station") + " notified, and the four days have passed.",
                rule);
    }

    private static StepStatus measured(Measurement measurement) {
        return new StepStatus(
                Step.MEASURE,
                State.DONE,
                "Measured to within " + Words.fixed(measurement.uncertaintyM(), 1) + " m (95%) from "
                        + measurement.epochs() + " GPS readings.",
                "15.711(b)");
    }

    private static StepStatus commence(
            Registration registration, List<Blocker> blockers, boolean mustCease, ZoneId zone) {
        String rule = "15.711(c)(2)";
        Optional<Registration.Running> running = registration.running().filter(on -> !on.changePlanned() && !mustCease);
        if (running.isPresent() && blockers.stream().allMatch(Blocker::onlyStale)) {
            return new StepStatus(
                    Step.COMMENCE,
                    State.DONE,
                    "In service since " + Words.time(running.get().since(), zone) + ".",
                    rule);
        }
        if (blockers.isEmpty()) {
            return new StepStatus(
                    Step.COMMENCE,
                    State.DUE,
                    "Cleared: the database offers every planned channel at the planned power.",
                    rule);
        }
        Blocker first = blockers.get(0);
        if (first.code().step() == Step.COMMENCE) {
            return new StepStatus(Step.COMMENCE, State.DUE, first.message(), first.rule(), first);
        }
        return new StepStatus(
                Step.COMMENCE,
                State.WAITING,
                first.code() == Code.WAITING_PERIOD
                        ? first.message()
                        : "The " + first.code().step().title() + " step comes first.",
                first.rule(),
                first.code() == Code.WAITING_PERIOD ? first : null);
    }
}
