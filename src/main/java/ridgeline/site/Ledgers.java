package ridgeline.site;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.History;

/** What one pass over a history finds. Nothing else in this package interprets events to decide anything. */
final class Ledgers {
    final History history;
    final Antennas antennas;
    final Notices notices = new Notices();
    final NoticeTimes times = new NoticeTimes();
    final Answers answers = new Answers();
    final Deployment deployment = new Deployment();
    final Installation planned;
    final Optional<Installation> onAir;
    /** Which entries a repair could not keep, until the installer has reviewed that. */
    Optional<String> lost = Optional.empty();

    boolean archived;

    Ledgers(History history) {
        this.history = history;
        antennas = new Antennas(history.entries().get(0));
        int turn = 0;
        for (Entry entry : history.entries()) {
            // A withdrawn entry still shows what the clock read.
            times.take(entry, history);
            answers.takeTime(entry, ++turn);
            if (!history.isWithdrawn(entry)) {
                take(entry, entry.event(), turn);
            }
        }
        planned = antennas.planned();
        onAir = antennas.onAir(history);
    }

    private void take(Entry entry, Event event, int turn) {
        antennas.take(entry, event);
        notices.take(entry, event, turn, antennas.plan.position(), () -> antennas.onAir(history));
        answers.take(entry, event, turn);
        deployment.take(entry, event);
        if (event instanceof Event.Archived archive) {
            archived = archive.archived();
        } else if (event instanceof Event.Restored restored && restored.lost() != null) {
            lost = Optional.of(restored.lost());
        } else if (event instanceof Event.Reconciled) {
            lost = Optional.empty();
        }
    }

    static <T> Optional<T> last(List<T> all, Predicate<T> test) {
        return all.stream().filter(test).reduce((earlier, later) -> later);
    }
}
