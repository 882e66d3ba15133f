package ridgeline.site;

import java.util.Optional;
import java.util.function.Function;
import ridgeline.site.Blocker.Code;
import ridgeline.site.text.Unmet;

/**
 * Everything that the rules ask of a fixed radio, in the order in which an installer meets it. "Cleared" is this list
 * on the planned installation, and "may transmit" is this list on the one on the air. docs/rules.md has a row for each.
 */
@SuppressWarnings("ImmutableEnumChecker")
enum Requirement {
    IN_SERVICE("", Code.OUT_OF_SERVICE, Scope.START, Case::inService),
    ONE_HISTORY("", Code.HISTORY_DIVERGED, Scope.START, Case::oneHistory),
    REAL_DATA("", Code.PRACTICE_DATA, Scope.START, Case::realData),
    HAAT_KNOWN("15.709(g)(1)(ii)", Code.HAAT_UNKNOWN, Scope.ALWAYS, Case::haatKnown),
    HAAT_LIMIT("15.709(g)(1)(ii)", Code.HEIGHT_LIMIT, Scope.ALWAYS, new Limit(PlanLimits::haat)),
    /** On the air it stops the clients, not their host. */
    MODE1_HAAT_LIMIT("15.711(e)(3)", Code.HEIGHT_LIMIT, Scope.START, new Limit(PlanLimits::mode1Haat)),
    MAST_LIMIT("15.709(g)(1)(i)", Code.HEIGHT_LIMIT, Scope.ALWAYS, new Limit(PlanLimits::mast)),
    POWER_LIMIT("15.709(a)", Code.POWER_LIMIT, Scope.ALWAYS, new Limit(PlanLimits::power)),
    CHANNELS_PERMITTED("15.707", Code.CHANNEL_NOT_PERMITTED, Scope.ALWAYS, new Limit(PlanLimits::channels)),
    CHANNEL_SHARED("15.711(c)(2)(iv)", Code.NO_SHARED_CHANNEL, Scope.START, GatewayRequirements::channelShared),
    DATABASE_CHECKED("15.709(g)(1)(ii)(A)", Code.DATABASE_NOT_CONSULTED, Scope.ALWAYS, NoticeRequirements::checked),
    STATIONS_NOTIFIED("15.709(g)(1)(ii)(B)", Code.NOTICE_DUE, Scope.ALWAYS, NoticeRequirements::notified),
    FOUR_DAYS_PASSED("15.709(g)(1)(ii)(C)", Code.WAITING_PERIOD, Scope.ALWAYS, NoticeRequirements::waited),
    MEASURED("15.711(c)(1)", Code.NOT_MEASURED, Scope.ALWAYS, DatabaseRequirements::measured),
    GATEWAY_UP("15.711(c)(2)(iv)", Code.GATEWAY_DOWN, Scope.ALWAYS, GatewayRequirements::up),
    REGISTERED("15.713(g)", Code.REGISTRATION_DUE, Scope.ALWAYS, DatabaseRequirements::registered),
    CHANNELS_OFFERED("15.711(c)(2)", Code.NO_CHANNEL, Scope.ALWAYS, DatabaseRequirements::offered);

    enum Scope {
        START,
        ALWAYS
    }

    /** A requirement on the figures alone, which can be tried before there is a site. */
    record Limit(Function<PlanLimits, Optional<Unmet>> test) implements Function<Case, Optional<Unmet>> {
        @Override
        public Optional<Unmet> apply(Case facts) {
            return facts.limits().flatMap(test);
        }
    }

    final String citation;
    final Code code;
    final Scope scope;
    final Function<Case, Optional<Unmet>> test;

    Requirement(String citation, Code code, Scope scope, Function<Case, Optional<Unmet>> test) {
        this.citation = citation;
        this.code = code;
        this.scope = scope;
        this.test = test;
    }
}
