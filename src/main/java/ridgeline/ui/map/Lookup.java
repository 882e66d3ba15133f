package ridgeline.ui.map;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value worked out in the background, and handed out only for the question that it answers. Questions overtaken are dropped. */
final class Lookup<Q, A> {
    private final Background background;
    private final Function<Q, A> work;
    private final Runnable arrived;
    private @Nullable Q wanted;
    private @Nullable Q answered;
    private Optional<A> answer = Optional.empty();
    private boolean busy;
    private int edition;

    Lookup(Background background, Function<Q, A> work, Runnable arrived) {
        this.background = background;
        this.work = work;
        this.arrived = arrived;
    }

    /** Empty until this very question has been answered. */
    Optional<A> get(Q question) {
        wanted = question;
        start();
        return question.equals(answered) ? answer : Optional.empty();
    }

    /** For what does not go stale, such as place names: the last answer serves until this one comes. */
    Optional<A> getOrLast(Q question) {
        wanted = question;
        start();
        return answer;
    }

    boolean busy() {
        return busy;
    }

    /** The data has changed, so no answer so far holds, nor one on its way. */
    void forget() {
        edition++;
        answered = null;
        answer = Optional.empty();
    }

    private void start() {
        Q question = wanted;
        if (busy || question == null || question.equals(answered)) {
            return;
        }
        busy = true;
        int asked = edition;
        background.run(() -> work.apply(question), result -> {
            busy = false;
            if (asked == edition) {
                answered = question;
                answer = result;
            }
            start();
            arrived.run();
        });
    }
}
