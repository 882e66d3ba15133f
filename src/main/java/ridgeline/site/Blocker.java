package ridgeline.site;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/**
 * One thing that stands between a site and "cleared".
 *
 * @param message the cause, then the next step, in words that suit the window and the command line alike
 */
public record Blocker(Code code, String rule, String message) {
    /** In the order in which they are met. */
    public enum Code {
        OUT_OF_SERVICE(Step.PLAN, "out of service"),
        HISTORY_DIVERGED(Step.PLAN, "two histories to review"),
        HAAT_UNKNOWN(Step.PLAN, "terrain is missing"),
        HEIGHT_LIMIT(Step.PLAN, "too high"),
        POWER_LIMIT(Step.PLAN, "too much power"),
        CHANNEL_NOT_PERMITTED(Step.PLAN, "a channel is not permitted"),
        DATABASE_NOT_CONSULTED(Step.NOTIFY, "needs the database check"),
        NOTICE_DUE(Step.NOTIFY, "notices are due"),
        WAITING_PERIOD(Step.NOTIFY, "waiting four days"),
        NOT_MEASURED(Step.MEASURE, "needs measuring"),
        REGISTRATION_DUE(Step.REGISTER, "needs registering"),
        NO_CHANNEL(Step.COMMENCE, "needs channels from the database");

        private final Step step;
        private final String brief;

        Code(Step step, String brief) {
            this.step = step;
            this.brief = brief;
        }

        /** The step at which it is dealt with. */
        public Step step() {
            return step;
        }

        String brief() {
            return brief;
        }

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** The rule under which an answer ages. */
    static final String RECHECK_RULE = "15.711(h)";

    /** Whether it says only that the last answer has aged, and nothing against the channels. */
    public boolean onlyStale() {
        return code == Code.NO_CHANNEL && rule.equals(RECHECK_RULE);
    }

    @Override
    public String toString() {
        return rule.isEmpty() ? message : message + " [47 CFR " + rule + "]";
    }
}
