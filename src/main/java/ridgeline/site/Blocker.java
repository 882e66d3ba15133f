package ridgeline.site;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import ridgeline.base.Remedy;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;

/** One thing that stands between a site and "cleared". */
@JsonPropertyOrder({"code", "rule", "message"})
public record Blocker(Code code, @JsonIgnore Unmet why) {
    /** In the order in which they are met. */
    public enum Code {
        OUT_OF_SERVICE(Step.PLAN, "out of service"),
        HISTORY_DIVERGED(Step.PLAN, "two histories to review"),
        PRACTICE_DATA(Step.PLAN, "practice data must be removed"),
        HAAT_UNKNOWN(Step.PLAN, "terrain is missing"),
        HEIGHT_LIMIT(Step.PLAN, "too high"),
        POWER_LIMIT(Step.PLAN, "too much power"),
        CHANNEL_NOT_PERMITTED(Step.PLAN, "a channel is not permitted"),
        NO_SHARED_CHANNEL(Step.PLAN, "no channel in common with its base station"),
        DATABASE_NOT_CONSULTED(Step.NOTIFY, "needs the database check"),
        NOTICE_DUE(Step.NOTIFY, "notices are due"),
        WAITING_PERIOD(Step.NOTIFY, "waiting four days"),
        NOT_MEASURED(Step.MEASURE, "needs measuring"),
        GATEWAY_DOWN(Step.REGISTER, "needs its base station"),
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

    @JsonProperty
    public String rule() {
        return why.rule();
    }

    /** The cause, then the next step, in words that suit the window and the command line alike. */
    @JsonProperty
    public String message() {
        return why.message();
    }

    public Remedy remedy(Site site) {
        Remedy.Kind kind = onlyStale() && site.registration().byRadio()
                ? Remedy.Kind.RECORD_OFFERED
                : why.reason().remedy();
        return kind.of(
                kind == Remedy.Kind.FETCH_TERRAIN_AT
                        ? site.position().toString().replace(" ", "")
                        : site.name());
    }

    /** Whether it says only that the last answer has aged, and nothing against the channels. */
    public boolean onlyStale() {
        return why.reason() == Reason.ANSWER_OLD;
    }

    /** Whether time alone will remove it. */
    public boolean onlyWaiting() {
        return why.reason() == Reason.FOUR_DAYS;
    }

    @Override
    public String toString() {
        return why.toString();
    }
}
