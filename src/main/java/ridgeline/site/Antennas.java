package ridgeline.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** The ledger of what is planned, what has been measured, what is on the air, and how high each stands. */
final class Antennas {
    private record Figure(Event.Consulted check, double excessM, double aglM) {}

    private record OnAir(Entry start, Event.Commenced as) {}

    private final boolean practice;
    private final List<Survey> surveys = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Map<String, Position> measuredAt = new HashMap<>();
    private final List<Radio> radios = new ArrayList<>();
    private Plan plan;
    private Plan planBefore;
    private String placement;
    private boolean retired;
    private boolean began;
    private @Nullable Entry measuredBy;
    private @Nullable OnAir onAir;
    private @Nullable String movedBecause;

    Antennas(Entry first) {
        var planned = (Event.Planned) first.event();
        practice = planned.practice();
        plan = planned.plan();
        planBefore = plan;
        placement = first.hash();
        radios.add(plan.radio());
    }

    void take(Entry entry) {
        Event event = entry.event();
        if (event instanceof Event.Changed change) {
            change(entry, change);
        } else if (event instanceof Event.Retired) {
            placement = entry.hash();
            retired = true;
            onAir = null;
        } else if (event instanceof Event.Displaced displaced) {
            placement = entry.hash();
            moved(displaced.reason());
        } else if (event instanceof Event.Measured measured) {
            measuredBy = entry;
            measuredAt.put(measured.placement(), measured.measurement().nad83());
            // Measuring the radio at its new place, or another in its place, carries out a planned move.
            if (onAir != null && !onAir.as.particulars().placement().equals(measured.placement())) {
                onAir = null;
            }
        } else if (event instanceof Event.Surveyed surveyed) {
            surveys.add(surveyed.survey());
        } else if (event instanceof Event.Consulted check
                && check.databaseHaatM() != null
                && !check.awaitsConfirmation()) {
            figures.add(new Figure(
                    check,
                    check.databaseHaatM() - check.ownHaatM(),
                    Objects.requireNonNullElse(check.aglM(), plan.aglM())));
        } else if (event instanceof Event.Commenced commenced) {
            onAir = new OnAir(entry, commenced);
            planBefore = plan;
            began = true;
            movedBecause = null;
        }
    }

    private void change(Entry entry, Event.Changed change) {
        Plan next = change.plan();
        boolean elsewhere = !next.position().equals(plan.position());
        // Filling in or correcting a serial number replaces no radio.
        boolean replaced = !change.corrects()
                && !plan.radio().serial().isEmpty()
                && !plan.radio().serial().equalsIgnoreCase(next.radio().serial());
        if (change.moved() || elsewhere || replaced) {
            placement = entry.hash();
        }
        if (change.moved()
                || (change.corrects()
                        && (elsewhere || (next.equals(plan) && !next.position().equals(planBefore.position()))))) {
            moved("It has been relocated.");
        } else if (change.corrects() && onAir != null) {
            // Repeating the last change as a correction says that it was one.
            onAir = new OnAir(onAir.start, onAir.as.corrected(next.equals(plan) ? planBefore : plan, next));
        }
        planBefore = plan;
        plan = next;
        retired = false;
        radios.add(next.radio());
    }

    private void moved(String why) {
        onAir = null;
        movedBecause = why;
    }

    Plan plan() {
        return plan;
    }

    String placement() {
        return placement;
    }

    boolean retired() {
        return retired;
    }

    /** Whether it has ever been on the air. */
    boolean began() {
        return began;
    }

    boolean everHad(Radio radio) {
        return radios.stream().anyMatch(radio::sameAs);
    }

    /** The last measurement, if it is of this radio at this place. */
    Optional<Entry> measuredBy() {
        return Optional.ofNullable(measuredBy)
                .filter(entry -> ((Event.Measured) entry.event()).placement().equals(placement));
    }

    /** Where a radio was last measured, whatever has been planned since. */
    Optional<Position> measuredAt(RegistrationDetails radio) {
        return Optional.ofNullable(measuredAt.get(radio.placement()));
    }

    Installation planned() {
        Optional<RegistrationDetails> details = measuredBy()
                .map(entry -> new RegistrationDetails(
                        placement,
                        plan.radio(),
                        ((Event.Measured) entry.event()).measurement(),
                        plan.aglM(),
                        plan.owner(),
                        plan.contact(),
                        plan.gateway()));
        Position position = details.map(told -> told.measurement().nad83()).orElse(plan.position());
        return new Installation(
                plan,
                position,
                details,
                survey(position).map(known -> decidingM(known.haat().decidingM(), position, plan.aglM())),
                null,
                entry -> true);
    }

    Optional<Installation> onAir(History history) {
        return Optional.ofNullable(onAir).map(on -> {
            RegistrationDetails details = on.as.particulars();
            Set<String> known = history.ancestry(on.start);
            return new Installation(
                    on.as.plan(),
                    details.measurement().nad83(),
                    Optional.of(details),
                    haatM(details),
                    on.start,
                    entry -> known.contains(entry.hash()));
        });
    }

    /** Why nothing is on the air. */
    Unmet offAir() {
        return movedBecause == null ? Reason.NOT_STARTED.with() : Reason.MOVED.with(movedBecause);
    }

    /** The last survey, if it was made for this position and the planned height. */
    Optional<Survey> survey(Position position) {
        return last(surveys.stream())
                .filter(survey -> survey.position().equals(position) && survey.aglM() == plan.aglM());
    }

    /** The HAAT that decides for a measured antenna, whatever has been planned since. */
    Optional<Double> haatM(RegistrationDetails antenna) {
        return ownM(antenna).map(ownM -> decidingM(ownM, antenna.measurement().nad83(), antenna.aglM()));
    }

    /** Ridgeline's own figure for it. */
    Optional<Double> ownM(RegistrationDetails antenna) {
        Position place = measuredAt(antenna).orElse(antenna.measurement().nad83());
        return last(surveys.stream().filter(survey -> survey.position().equals(place)))
                .or(() -> last(surveys.stream()
                        .filter(survey -> Geodesy.distanceM(survey.position(), place) <= RegistrationDetails.DRIFT_M)))
                .map(survey -> survey.haat().decidingM() + (antenna.aglM() - survey.aglM()));
    }

    /** The database's HAAT decides, higher or lower (15.709(g)(1)(ii)). */
    double decidingM(double ownM, Position position, double aglM) {
        return Words.round(ownM + databaseExcessM(position, aglM).orElse(0.0), 6);
    }

    /**
     * By how much the database's last figure exceeds ours. A higher figure is carried 100 m and to any mast. A lower one
     * holds only for the antenna that it was given for, or a lower one there. A practice database lowers no real site.
     */
    Optional<Double> databaseExcessM(Position position, double aglM) {
        List<Figure> near = figures.stream()
                .filter(figure -> away(figure, position) <= NotifiedParameters.MOVE_M)
                .toList();
        return last(near.stream().filter(figure -> !figure.check.practice()))
                .or(() -> last(near.stream()))
                .filter(figure -> figure.excessM >= 0
                        || (aglM <= figure.aglM
                                && away(figure, position) <= RegistrationDetails.DRIFT_M
                                && (practice || !figure.check.practice())))
                .map(Figure::excessM);
    }

    private static double away(Figure figure, Position position) {
        return Geodesy.distanceM(figure.check.terms().position(), position);
    }

    private static <T> Optional<T> last(Stream<T> all) {
        return all.reduce((earlier, later) -> later);
    }
}
