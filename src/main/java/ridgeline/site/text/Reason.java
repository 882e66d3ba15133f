package ridgeline.site.text;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Remedy.Kind;
import ridgeline.base.Words;
import ridgeline.rules.Channels;

/** Every way in which a requirement can be unmet: its paragraph of 47 CFR, what mends it, and its sentence. */
public enum Reason {
    // The plan
    RETIRED("", Kind.CHANGE_PLAN, "The site is out of service; change its plan to bring it back."),
    DIVERGED(
            "",
            Kind.RECONCILE,
            "This site was changed in two workspaces at the same time. Review its history, fix anything that is wrong, then reconcile it. %s"),
    ENTRIES_LOST(
            "",
            Kind.RECONCILE,
            "%s Review the history, re-enter anything that is missing, such as a returned notice, then reconcile it."),
    PRACTICE_DATA(
            "",
            Kind.REMOVE_PRACTICE_LEFTOVERS,
            "This workspace holds invented practice data, which could give the wrong HAAT or hide a TV station; remove it first. Nothing real is deleted."),
    HAAT_UNKNOWN(
            "15.709(g)(1)(ii)",
            Kind.FETCH_TERRAIN_AT,
            "The HAAT at %s is not known; add or download the terrain around it."),
    OVER_500_M(
            "15.709(g)(1)(ii)",
            Kind.CHANGE_PLAN,
            "The HAAT of %.1f m is over the limit of 500 m; %schoose a lower location."),
    OVER_250_M(
            "15.709(g)(1)(ii)",
            Kind.CHANGE_PLAN,
            "The HAAT of %.1f m is over the limit of 250 m for %s; use channels 2 to 35, or a lower antenna."),
    OVER_106_M(
            "15.711(e)(3)",
            Kind.CHANGE_PLAN,
            "The HAAT of %.1f m is over the limit of 106 m for a radio that serves Mode I clients; lower the antenna or remove Mode I clients from the plan."),
    OVER_10_M(
            "15.709(g)(1)(i)",
            Kind.CHANGE_PLAN,
            "At %s dBm on these channels the antenna may be only 10 m above ground, not %s m; lower it%s."),
    TOO_MUCH_POWER("15.709(a)", Kind.CHANGE_PLAN, "An EIRP of %s dBm is over the limit of %s dBm%s; lower the power."),
    CHANNEL_CLOSED("15.707", Kind.CHANGE_PLAN, "Not permitted: %s; choose another channel."),
    NO_SHARED_CHANNEL(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "It shares no channel with its base station '%s', which uses %s; choose a channel that the base station uses."),

    // Notice
    NOT_CONSULTED(
            "15.709(g)(1)(ii)(A)",
            Kind.CONSULT,
            "This position, height and power have not been checked with a database. Run the database check, or record the database operator's response."),
    CHECK_REFUSED(
            "15.709(g)(1)(ii)(A)",
            Kind.CONSULT,
            "The database's operator said no to a height and power at this site (\"%s\"). Ask again, for less if need be, and record a yes."),
    CONSULT_AGAIN(
            "15.709(g)(1)(ii)(E)",
            Kind.CONSULT,
            "Since the last notices, %s. Run the database check again, or record the database operator's response."),
    STATIONS_UNKNOWN("15.709(g)(1)(ii)(A)", Kind.FETCH_STATIONS, "The stations to notify are not known. %s"),
    NO_CONTACT(
            "15.709(g)(1)(ii)(B)",
            Kind.CHANGE_PLAN,
            "A notice must say who to contact. In the plan, add the contact's name and an email address, phone number or mailing address."),
    NOTICE_DUE(
            "15.709(g)(1)(ii)(B)",
            Kind.NOTIFY,
            "You must send notice to %s (%s). Notify each licensee in writing, then mark the notice as sent."),
    NOTICE_AGAIN(
            "15.709(g)(1)(ii)(E)",
            Kind.NOTIFY,
            "Since the last notices, %s. You must send a new notice to %s (%s). Notify each licensee in writing, then mark the notice as sent."),
    TIME_IN_DOUBT(
            "15.709(g)(1)(ii)(C)",
            Kind.CONFIRM_NOTICE_TIME,
            "The laptop's clock seems to have been wrong when the notice to %s was recorded, so the four days cannot be counted. Set the clock, then mark the notice as sent again with the correct date and time."),
    FOUR_DAYS(
            "15.709(g)(1)(ii)(C)",
            Kind.WAIT,
            "Four days must pass after the last notice; commence no earlier than %s."),
    OUTGREW_NOTICES(
            "15.709(g)(1)(ii)(C)",
            Kind.NOTIFY,
            "At %.0f m HAAT, this radio's present height, power and channels require notices and a four-day wait that it did not complete before it started. Send the notices, then commence again after four days."),
    NOTICE_LOST(
            "15.709(g)(1)(ii)(C)",
            Kind.NOTIFY,
            "The site commenced on a notice to %s that is no longer valid. It may transmit again four days after you send a new notice."),

    // Position
    NOT_STARTED("15.711(c)(2)(i)", Kind.COMMENCE, "The site is not in service; commence first."),
    MOVED("15.711(c)(1)", Kind.MEASURE, "%s Measure it, register it and commence again."),
    NOT_MEASURED(
            "15.711(c)(1)",
            Kind.MEASURE,
            "The radio has not been measured at this location, and a typed position cannot be registered. Measure it with the radio's GPS receiver."),
    MEASURED_ELSEWHERE(
            "15.711(c)(1)(iii)",
            Kind.MEASURE,
            "The position was measured in another workspace, and an imported position cannot be registered; register it there, or measure again here."),
    MEASUREMENT_WITHDRAWN("15.711(c)(1)", Kind.MEASURE, "The last measurement was withdrawn; measure it again."),
    DRIFTED(
            "15.711(c)(2)(iii)",
            Kind.REGISTER,
            "The radio was measured more than 50 m from where it commenced; register it and commence again."),

    // Registration
    GATEWAY_LOOP(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "A radio cannot reach the database through itself, or through a radio that depends on it. Choose another site's radio as the gateway, or no gateway."),
    GATEWAY_DOWN(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "'%s' reaches the database through '%s', which is out of service or must cease transmitting. Put that site back in service, or change or remove the gateway and register again."),
    GATEWAY_OTHER_CHANNEL(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "'%s' has no link, because its base station '%s' can use only %s, and it has %s. Plan a channel that both can use, then commence each radio whose plan has changed, the base station first."),
    GATEWAY_DAMAGED(
            "15.711(c)(2)(iv)",
            Kind.LIST_SITES,
            "'%s' reaches the database through '%s', whose record is damaged; repair that site first."),
    GATEWAY_REPLACED(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "'%s' reaches the database through a radio that is no longer at '%s'; choose the gateway again, then register and commence."),
    GATEWAY_UNREGISTERED(
            "15.711(c)(2)(iv)",
            Kind.LIST_SITES,
            "'%s' reaches the database through '%s', which is not registered; register that site first."),
    FIELDS_MISSING("15.713(g)", Kind.CHANGE_PLAN, "A registration needs the %s; add what is missing to the plan."),
    IN_OUTBOX(
            "15.713(g)",
            Kind.SEND_OUTBOX,
            "The signed registration is waiting in the outbox; send it when you are online."),
    REGISTER_AGAIN("15.711(c)(1)(ii), (c)(2)(iii)", Kind.REGISTER, "Since the last registration, %s; register again."),
    REGISTRATION_REFUSED("15.713(g)", Kind.REGISTER, "%s"),
    NOT_REGISTERED(
            "15.713(g)",
            Kind.REGISTER,
            "The radio is not registered; sign its registration and send it to a database, or record that it has registered itself."),
    NOT_REGISTERED_AS_IS(
            "15.711(c)(2)(i)",
            Kind.REGISTER,
            "The database has no registration that matches the radio now on the air; register it again."),

    // Channels
    NOT_ASKED(
            "15.711(c)(2)",
            Kind.COMMENCE,
            "This workspace has no channel list for the site's current plan. Commence to request one from the database."),
    NOT_SHOWN(
            "15.711(c)(2)",
            Kind.RECORD_OFFERED,
            "The radio gets its own channel list. Read the available channels and power on the radio's web page, then record them here."),
    ANSWER_REFUSED("15.711(c)(2)", Kind.COMMENCE, "%s"),
    NO_CHANNEL_PLANNED("15.711(c)(2)", Kind.CHANGE_CHANNELS, "No channel is planned; %s."),
    NOT_OFFERED("15.711(c)(2)", Kind.CHANGE_CHANNELS, "The database does not offer %s at %s dBm%s; %s."),
    TOO_WIDE(
            "15.711(c)(2)(ii)",
            Kind.CHANGE_CHANNELS,
            "The database offers these channels, but not this much bandwidth at once; use fewer channels."),
    WITHDRAWN(
            "15.711(c)(2)(ii)",
            Kind.CHANGE_CHANNELS,
            "The database has withdrawn %s. When it offers a channel, add that channel to the plan and commence again."),
    NONE_OFFERED(
            "15.711(c)(2)(ii)",
            Kind.CHANGE_CHANNELS,
            "The database no longer offers any of this radio's channels; choose other channels if any are available."),
    CUT_TOO_LOW(
            "15.709(g)(1)(i)",
            Kind.CHANGE_CHANNELS,
            "The database allows so little power that the antenna must be within 10 m of the ground; choose other channels."),

    // Lapses
    ANSWER_OLD("15.711(h)", Kind.COMMENCE, "The database's last response is %s old; %s"),
    NO_ANSWER(
            "15.711(c)(2)(i)",
            Kind.COMMENCE,
            "There is no valid channel list. Contact the database, and register again if it asks you to."),
    CLOCK_WENT_BACK(
            "15.711(h)",
            Kind.COMMENCE,
            "The laptop's clock was set back, so the age of the channel list is unknown. Set the clock and contact the database again."),
    SCHEDULE_ENDED("15.711(c)(2)(ii)", Kind.COMMENCE, "The channel list has expired; contact the database again."),
    POLLING_MISSED(
            "15.711(c)(2)(iii)",
            Kind.COMMENCE,
            "The database required a re-check within %s, and none was made; contact the database again."),
    TWO_HOURS(
            "15.711(h)(1)(ii)",
            Kind.COMMENCE,
            "120 minutes have passed since the last contact with the database; contact the database again."),
    NEXT_DAY(
            "15.711(h)(2)(ii)",
            Kind.COMMENCE,
            "A day passed with no database contact, and the grace period ended at 11:59 p.m. the next day; contact the database again."),
    ONE_DAY(
            "15.711(h)(3)(ii)",
            Kind.COMMENCE,
            "24 hours have passed since the last contact with the database; contact the database again."),
    POSITION_UNCHECKED(
            "15.711(c)(1)", Kind.SHOW_SITE, "Its position has not been checked since power-up; wait for a GPS fix."),
    NOT_WATCHED("15.711(h)", Kind.SHOW_SITE, "This radio is no longer watched. %s"),

    // Clients and vehicles
    AIRBORNE(
            "15.711(k)(10)",
            Kind.SHOW_SITE,
            "A mobile device may not operate on an aircraft, a drone or a satellite; keep it on the ground."),
    DEVICE_POWER("15.709(a)", Kind.SHOW_SITE, "A %s may have at most %s dBm EIRP; lower the power."),
    DEVICE_CHANNELS("15.707", Kind.SHOW_SITE, "A %s may use only channels %s to %s; choose among those."),
    NO_FENCE("15.711(k)(1)", Kind.SHOW_SITE, "A mobile device operates only inside a geo-fence; draw or import one."),
    FENCE_TOO_HIGH(
            "15.711(k)(5)",
            Kind.SHOW_SITE,
            "The fence's highest HAAT, %.0f m at %s, is over 500 m; redraw the fence to leave out that high ground."),
    CLIENT_UNVERIFIED("15.711(e)(1), (j)(2)", Kind.SHOW_SITE, "The database has not verified its FCC ID; verify it."),
    CLIENT_REFUSED("15.711(e)(1), (j)(2)", Kind.SHOW_SITE, "The database does not accept its FCC ID. %s"),
    HOST_CEASED(
            "15.711(e)(1)",
            Kind.SHOW_SITE,
            "Its fixed radio may not transmit, so it cannot give this client any channels."),
    HOST_SERVES_LESS(
            "15.712(a)(2)",
            Kind.CHANGE_PLAN,
            "The site did not commence with Mode I clients of %s dBm, which require larger separations. Add them to the plan and commence again."),
    HOST_TOO_HIGH("15.711(e)(3)", Kind.SHOW_SITE, "Its fixed radio's HAAT is over 106 m; connect it to a lower radio."),
    HOST_HAAT_UNVERIFIED(
            "15.711(e)(3)",
            Kind.CONSULT,
            "The database has not verified that its fixed radio's HAAT is within 106 m; verify the client again, or record the database's HAAT."),
    CLIENT_SILENT(
            "15.711(e)(4)",
            Kind.SHOW_SITE,
            "It has had no contact with its fixed radio in the last 60 seconds; reconnect it."),
    PORTABLE_NO_FIX(
            "15.711(d)(1)",
            Kind.SHOW_SITE,
            "Its position has not been checked in the last 60 seconds; restore its GPS fix."),
    MOBILE_NO_FIX(
            "15.711(k)(8)",
            Kind.SHOW_SITE,
            "Its position has not been checked in the last 60 seconds; restore its GPS fix."),
    NEAR_FENCE("15.711(k)(8)", Kind.SHOW_SITE, "It is within 1.9 km of its fence's edge; drive back in."),
    OUTSIDE_FENCE("15.711(k)(8)", Kind.SHOW_SITE, "It is outside its fence; drive back in."),
    NO_FENCE_LIST(
            "15.711(k)(5)", Kind.SHOW_SITE, "The database has given no channels for its fence; contact the database."),
    NO_LOCAL_LIST(
            "15.711(d)(2)",
            Kind.SHOW_SITE,
            "It has no channel list for a point within 100 m of here or for an area that includes this point; contact the database.");

    private static final Pattern BLANK = Pattern.compile("%(?:s|\\.(\\d)f)");

    private final String rule;
    private final Kind remedy;
    private final String sentence;

    Reason(String rule, Kind remedy, String sentence) {
        this.rule = rule;
        this.remedy = remedy;
        this.sentence = sentence;
    }

    public String rule() {
        return rule;
    }

    public Kind remedy() {
        return remedy;
    }

    /** Whether it says only that this laptop's news is old. The radio makes its own re-checks, so it may know better. */
    public boolean lapse() {
        return EnumSet.range(ANSWER_OLD, NOT_WATCHED).contains(this);
    }

    /** Whether it says that one of an answer's deadlines has passed. */
    public boolean deadline() {
        return EnumSet.range(SCHEDULE_ENDED, ONE_DAY).contains(this);
    }

    /** Fills the sentence's blanks: {@code %s}, or {@code %.1f} for so many decimals. A list of integers is channels. */
    public Unmet with(Object... details) {
        if (details.length == 0) {
            return new Unmet(this, sentence);
        }
        Iterator<Object> next = Arrays.asList(details).iterator();
        Function<MatchResult, String> fill = blank -> Matcher.quoteReplacement(inWords(next.next(), blank.group(1)));
        return new Unmet(this, BLANK.matcher(sentence).replaceAll(fill).strip());
    }

    private static String inWords(Object detail, @Nullable String decimals) {
        if (detail instanceof Double number) {
            return decimals == null ? Words.number(number) : Words.fixed(number, Integer.parseInt(decimals));
        }
        if (detail instanceof List<?> list) {
            boolean channels = list.stream().allMatch(Integer.class::isInstance);
            return channels
                    ? Channels.inWords(list.stream().map(Integer.class::cast).toList())
                    : Words.list(list);
        }
        return detail instanceof Duration span ? Words.span(span) : String.valueOf(detail);
    }

    /** This reason, if the condition holds. */
    public Optional<Unmet> when(boolean condition, Object... details) {
        return condition ? Optional.of(with(details)) : Optional.empty();
    }
}
