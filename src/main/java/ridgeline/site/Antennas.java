package ridgeline.site;

import static ridgeline.geo.Geodesy.distanceM;
import static ridgeline.site.Ledgers.last;
import static ridgeline.site.history.RegistrationDetails.DRIFT_M;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.gnss.Measurement;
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
    /** By how much a database's HAAT for some antenna exceeded ours. */
    private record Figure(Position at, double aglM, double excessM, boolean practice) {}

    final boolean practice;
    final List<Radio> radios = new ArrayList<>();
    /** By placement: where the radio was last measured, whatever has been planned since. */
    final Map<String, Position> measuredAt = new HashMap<>();

    Plan plan;
    String placement;
    boolean retired;
    /** Whether the last measurement was made in another workspace. */
    boolean measuredElsewhere;
    /** While the site is retired: where its radio stood. That places the site, but nothing can be registered on it. */
    Optional<Measurement> takenDown = Optional.empty();

    /** The entry with which it last went on the air, whether or not it still is. */
    Optional<Entry> start = Optional.empty();
    /** Why nothing is on the air, while nothing is. */
    Unmet offAir = Reason.NOT_STARTED.with();

    private final List<Survey> surveys = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private Plan planBefore;
    private Optional<Event.Measured> measured = Optional.empty();
    private Optional<Event.Commenced> onAir = Optional.empty();

    Antennas(Entry first) {
        var planned = (Event.Planned) first.event();
        practice = planned.practice();
        plan = planned.plan();
        planBefore = plan;
        placement = first.hash();
        radios.add(plan.radio());
    }

    void take(Entry entry, Event event) {
        if (event instanceof Event.Changed change) {
            change(entry, change, change.plan());
        } else if (event instanceof Event.Retired) {
            takenDown =
                    planned().details().map(RegistrationDetails::measurement).or(() -> takenDown);
            placement = entry.hash();
            retired = true;
            onAir = Optional.empty();
        } else if (event instanceof Event.Displaced displaced) {
            placement = entry.hash();
            moved(displaced.reason());
        } else if (event instanceof Event.Measured made) {
            measured = Optional.of(made);
            measuredElsewhere = entry.imported();
            measuredAt.put(made.placement(), made.measurement().nad83());
            // Measuring the radio at its new place, or another in its place, carries out a planned move.
            onAir = onAir.filter(on -> on.particulars().placement().equals(made.placement()));
        } else if (event instanceof Event.Surveyed surveyed) {
            surveys.add(surveyed.survey());
        } else if (event instanceof Event.Consulted check
                && check.databaseHaatM() != null
                && !check.awaitsConfirmation()) {
            double aglM = Objects.requireNonNullElse(check.aglM(), plan.aglM());
            double excessM = check.databaseHaatM() - check.ownHaatM();
            figures.add(new Figure(check.terms().position(), aglM, excessM, check.practice()));
        } else if (event instanceof Event.Commenced commenced) {
            onAir = Optional.of(commenced);
            start = Optional.of(entry);
            planBefore = plan;
            offAir = Reason.NOT_STARTED.with();
        }
    }

    private void change(Entry entry, Event.Changed change, Plan next) {
        String serial = plan.radio().serial();
        // Filling in or correcting a serial number replaces no radio.
        boolean replaced =
                !serial.isEmpty() && !serial.equalsIgnoreCase(next.radio().serial());
        if (change.moved() || !next.position().equals(plan.position()) || (replaced && !change.corrects())) {
            placement = entry.hash();
        }
        // Repeating the last change as a correction says that it was one.
        Plan mistaken = next.equals(plan) ? planBefore : plan;
        if (change.moved() || (change.corrects() && !next.position().equals(mistaken.position()))) {
            moved("It has been relocated.");
        } else if (change.corrects()) {
            onAir = onAir.map(on -> on.corrected(mistaken, next));
        }
        planBefore = plan;
        plan = next;
        retired = false;
        takenDown = Optional.empty();
        radios.add(next.radio());
    }

    private void moved(String why) {
        onAir = Optional.empty();
        offAir = Reason.MOVED.with(why);
    }

    Installation planned() {
        Optional<RegistrationDetails> details = measured.filter(
                        made -> made.placement().equals(placement))
                .map(made -> RegistrationDetails.of(placement, plan, made.measurement()));
        Position at = details.map(RegistrationDetails::position)
                .or(() -> takenDown.map(Measurement::nad83))
                .orElse(plan.position());
        Optional<Double> haatM = survey(at).map(known -> decidingM(known.haat().decidingM(), at, plan.aglM()));
        return new Installation(plan, at, details, haatM, Standard.TO_START, hash -> true);
    }

    Optional<Installation> onAir(History history) {
        return onAir.map(on -> {
            RegistrationDetails radio = on.particulars();
            Predicate<String> known = history.ancestry(start.orElseThrow())::contains;
            var details = Optional.of(radio);
            return new Installation(on.plan(), radio.position(), details, haatM(radio), Standard.TO_CONTINUE, known);
        });
    }

    /** The last survey, if it was made for this position and the planned height. */
    Optional<Survey> survey(Position at) {
        return last(surveys, any -> true)
                .filter(survey -> survey.position().equals(at) && survey.aglM() == plan.aglM());
    }

    /** The HAAT that decides for a measured antenna, whatever has been planned since. */
    Optional<Double> haatM(RegistrationDetails antenna) {
        return ownM(antenna).map(ownM -> decidingM(ownM, antenna.position(), antenna.aglM()));
    }

    /** Ridgeline's own figure for it. */
    Optional<Double> ownM(RegistrationDetails antenna) {
        Position at = measuredAt.getOrDefault(antenna.placement(), antenna.position());
        return last(surveys, survey -> survey.position().equals(at))
                .or(() -> last(surveys, survey -> distanceM(survey.position(), at) <= DRIFT_M))
                .map(survey -> survey.haat().decidingM() + (antenna.aglM() - survey.aglM()));
    }

    /** The database's HAAT decides, higher or lower (15.709(g)(1)(ii)). */
    double decidingM(double ownM, Position at, double aglM) {
        return Words.round(ownM + databaseExcessM(at, aglM).orElse(0.0), 6);
    }

    /**
     * By how much the database's last figure exceeds ours. A higher figure is carried 100 m and to any mast. A lower one
     * holds only for the antenna that it was given for, or a lower one there. A practice database lowers no real site.
     */
    Optional<Double> databaseExcessM(Position at, double aglM) {
        Predicate<Figure> near = figure -> distanceM(figure.at, at) <= NotifiedParameters.MOVE_M;
        Predicate<Figure> mayLower = figure -> aglM <= figure.aglM && distanceM(figure.at, at) <= DRIFT_M;
        return last(figures, near.and(figure -> !figure.practice))
                .or(() -> last(figures, near))
                .filter(figure -> figure.excessM >= 0 || (mayLower.test(figure) && (practice || !figure.practice)))
                .map(Figure::excessM);
    }
}
