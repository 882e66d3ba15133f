package ridgeline.site.text;

import java.util.EnumSet;
import java.util.Optional;
import ridgeline.base.Remedy.Kind;

/** Every way in which a requirement can be unmet: its paragraph of 47 CFR, what mends it, and its sentence. */
public enum Reason {
    // The plan
    RETIRED("", Kind.CHANGE_PLAN, "The site is out of service; change its plan to bring it back."),
    DIVERGED(
            "",
            Kind.RECONCILE,
            "Two workspaces wrote this site's history at the same time; read the history, correct what is wrong, and reconcile it. %s"),
    ENTRIES_LOST(
            "",
            Kind.RECONCILE,
            "%s Read the history, enter again whatever is missing, such as a notice that came back, and reconcile it."),
    PRACTICE_DATA(
            "",
            Kind.REMOVE_PRACTICE_LEFTOVERS,
            "This workspace holds invented practice data, which could give the wrong HAAT or hide a TV station; remove it first. Nothing real is deleted."),
    HAAT_UNKNOWN(
            "15.709(g)(1)(ii)",
            Kind.FETCH_TERRAIN_AT,
            "The HAAT at %s is not known; add or fetch the terrain around it."),
    OVER_500_M(
            "15.709(g)(1)(ii)",
            Kind.CHANGE_PLAN,
            "The HAAT of %s m is over the limit of 500 m; %schoose a lower place."),
    OVER_250_M(
            "15.709(g)(1)(ii)",
            Kind.CHANGE_PLAN,
            "The HAAT of %s m is over the limit of 250 m for %s; use channels 2 to 35, or a lower antenna."),
    OVER_106_M(
            "15.711(e)(3)",
            Kind.CHANGE_PLAN,
            "The HAAT of %s m is over the limit of 106 m for a radio that serves Mode I clients; lower the antenna or serve none."),
    OVER_10_M(
            "15.709(g)(1)(i)",
            Kind.CHANGE_PLAN,
            "At %s dBm on these channels the antenna may be only 10 m above ground, not %s m; lower it%s."),
    TOO_MUCH_POWER("15.709(a)", Kind.CHANGE_PLAN, "An EIRP of %s dBm is over the limit of %s dBm%s; lower the power."),
    CHANNEL_CLOSED("15.707", Kind.CHANGE_PLAN, "Not permitted: %s; choose another channel."),
    NO_SHARED_CHANNEL(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "It shares no channel with its base '%s', which uses %s; choose a channel that the base uses."),

    // Notice
    NOT_CONSULTED(
            "15.709(g)(1)(ii)(A)",
            Kind.CONSULT,
            "No database has been consulted about this position, height and power; consult a database, or record its operator's answer."),
    CONSULT_AGAIN(
            "15.709(g)(1)(ii)(E)",
            Kind.CONSULT,
            "Since the last notices %s; consult a database, or record its operator's answer."),
    STATIONS_UNKNOWN("15.709(g)(1)(ii)(A)", Kind.FETCH_STATIONS, "The stations to notify are not known. %s"),
    NO_CONTACT(
            "15.709(g)(1)(ii)(B)",
            Kind.CHANGE_PLAN,
            "A notice must say whom to contact; add the contact's name, and an email address, phone or postal address, to the plan."),
    NOTICE_DUE(
            "15.709(g)(1)(ii)(B)",
            Kind.NOTIFY,
            "Notice is due to %s (%s); notify each licensee in writing, and mark it as sent."),
    NOTICE_AGAIN(
            "15.709(g)(1)(ii)(E)",
            Kind.NOTIFY,
            "Since the last notices %s; a new notice is due to %s (%s); notify each licensee in writing, and mark it as sent."),
    TIME_IN_DOUBT(
            "15.709(g)(1)(ii)(C)",
            Kind.CONFIRM_NOTICE_TIME,
            "The laptop's clock looks to have been wrong when the notice to %s was recorded, so the four days cannot be counted; set the clock, then mark it as sent again with its true date and time."),
    FOUR_DAYS(
            "15.709(g)(1)(ii)(C)",
            Kind.WAIT,
            "Four days must pass after the last notice; commence no earlier than %s."),
    OUTGREW_NOTICES(
            "15.709(g)(1)(ii)(C)",
            Kind.NOTIFY,
            "Its HAAT is now put at %s m, which calls for notice that its start did not wait for; notify, and commence again after four days."),
    NOTICE_LOST(
            "15.709(g)(1)(ii)(C)",
            Kind.NOTIFY,
            "The notice to %s on which it commenced no longer stands; it may go on four days after a new one."),

    // Position
    NOT_STARTED("15.711(c)(2)(i)", Kind.COMMENCE, "The site is not in service; commence first."),
    MOVED("15.711(c)(1)", Kind.MEASURE, "%s Measure it, register it and commence again."),
    NOT_MEASURED(
            "15.711(c)(1)",
            Kind.MEASURE,
            "The radio has not been measured at this place, and a typed position cannot be registered; measure it from its GNSS receiver."),
    MEASURED_ELSEWHERE(
            "15.711(c)(1)(iii)",
            Kind.MEASURE,
            "The position was measured in another workspace, and an imported position cannot be registered; register it there, or measure again here."),
    MEASUREMENT_WITHDRAWN("15.711(c)(1)", Kind.MEASURE, "Its last measurement has been withdrawn; measure it again."),
    DRIFTED(
            "15.711(c)(2)(iii)",
            Kind.REGISTER,
            "It has been measured more than 50 m from where it commenced; register it and commence again."),

    // Registration
    GATEWAY_LOOP(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "A radio cannot reach the database through itself, or through one that goes through it; name another site's radio, or none."),
    GATEWAY_DOWN(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "'%s' reaches the database through '%s', which is out of service or must cease; bring that back, or name another gateway or none and register again."),
    GATEWAY_DAMAGED(
            "15.711(c)(2)(iv)",
            Kind.LIST_SITES,
            "'%s' reaches the database through '%s', whose record is damaged; repair that site first."),
    GATEWAY_REPLACED(
            "15.711(c)(2)(iv)",
            Kind.CHANGE_PLAN,
            "'%s' reaches the database through a radio that is no longer at '%s'; name the gateway again, then register and commence."),
    GATEWAY_UNREGISTERED(
            "15.711(c)(2)(iv)",
            Kind.LIST_SITES,
            "'%s' reaches the database through '%s', which is not registered; register that site first."),
    FIELDS_MISSING("15.713(g)", Kind.CHANGE_PLAN, "A registration needs the %s; add what is missing to the plan."),
    IN_OUTBOX(
            "15.713(g)",
            Kind.SEND_OUTBOX,
            "The signed registration waits in the outbox; send it when there is a network."),
    REGISTER_AGAIN("15.711(c)(1)(ii), (c)(2)(iii)", Kind.REGISTER, "Since the last registration %s; register again."),
    REGISTRATION_REFUSED("15.713(g)", Kind.REGISTER, "%s"),
    NOT_REGISTERED(
            "15.713(g)",
            Kind.REGISTER,
            "The radio is not registered; sign its registration and send it to a database, or record that it has registered itself."),
    NOT_REGISTERED_AS_IS(
            "15.711(c)(2)(i)",
            Kind.REGISTER,
            "The database holds no registration of the radio as it is on the air; register it again."),

    // Channels
    NOT_ASKED(
            "15.711(c)(2)",
            Kind.COMMENCE,
            "The database has not told this workspace which channels are open for the site as it stands; commencing asks it."),
    NOT_SHOWN(
            "15.711(c)(2)",
            Kind.RECORD_OFFERED,
            "The radio gets its own channels; read on its page which channels and power the database offers it, and record them."),
    ANSWER_REFUSED("15.711(c)(2)", Kind.COMMENCE, "%s"),
    NO_CHANNEL_PLANNED("15.711(c)(2)", Kind.CHANGE_CHANNELS, "No channel is planned; %s."),
    NOT_OFFERED("15.711(c)(2)", Kind.CHANGE_CHANNELS, "The database does not offer %s at %s dBm%s; %s."),
    TOO_WIDE(
            "15.711(c)(2)(ii)",
            Kind.CHANGE_CHANNELS,
            "The database offers these channels, but not so much bandwidth at once; use fewer channels."),
    WITHDRAWN(
            "15.711(c)(2)(ii)",
            Kind.CHANGE_CHANNELS,
            "The database has withdrawn %s; once it offers a channel, plan that and commence again."),
    NONE_OFFERED(
            "15.711(c)(2)(ii)",
            Kind.CHANGE_CHANNELS,
            "The database offers none of its channels now; choose others, if it offers any."),
    CUT_TOO_LOW(
            "15.709(g)(1)(i)",
            Kind.CHANGE_CHANNELS,
            "The power on offer is so low that it allows only an antenna within 10 m of the ground; choose other channels."),

    // Lapses
    ANSWER_OLD("15.711(h)", Kind.COMMENCE, "The database's last answer is %s old; %s"),
    NO_ANSWER(
            "15.711(c)(2)(i)",
            Kind.COMMENCE,
            "There is no standing answer from the database; reach it, and register again if it asks."),
    CLOCK_WENT_BACK(
            "15.711(h)",
            Kind.COMMENCE,
            "The laptop's clock has gone back, so the age of the database's last answer is not known; set the clock and reach the database again."),
    SCHEDULE_ENDED("15.711(c)(2)(ii)", Kind.COMMENCE, "The database's schedule has run out; reach the database again."),
    POLLING_MISSED(
            "15.711(c)(2)(iii)",
            Kind.COMMENCE,
            "The database asked to be contacted within %s, and has not been; reach the database again."),
    TWO_HOURS(
            "15.711(h)(1)(ii)",
            Kind.COMMENCE,
            "120 minutes have passed since the last contact with the database; reach the database again."),
    NEXT_DAY(
            "15.711(h)(2)(ii)",
            Kind.COMMENCE,
            "It is past 11:59 p.m. of the day after one without contact with the database; reach the database again."),
    ONE_DAY(
            "15.711(h)(3)(ii)",
            Kind.COMMENCE,
            "24 hours have passed since the last contact with the database; reach the database again."),
    POSITION_UNCHECKED(
            "15.711(c)(1)", Kind.SHOW_SITE, "Its position has not been checked since power-up; wait for its receiver."),
    NOT_WATCHED("15.711(h)", Kind.SHOW_SITE, "It is no longer watched. %s"),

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
            "The fence's highest HAAT, %s m at %s, is over 500 m; draw the fence around that high ground."),
    CLIENT_UNVERIFIED("15.711(e)(1), (j)(2)", Kind.SHOW_SITE, "The database has not verified its FCC ID; verify it."),
    CLIENT_REFUSED("15.711(e)(1), (j)(2)", Kind.SHOW_SITE, "The database does not accept its FCC ID. %s"),
    HOST_CEASED("15.711(e)(1)", Kind.SHOW_SITE, "Its fixed radio may not transmit, and so can give it no channels."),
    HOST_SERVES_LESS(
            "15.712(a)(2)",
            Kind.CHANGE_PLAN,
            "The site has not commenced as one that serves Mode I clients of %s dBm, which adds to its separations; change its plan and commence again."),
    HOST_TOO_HIGH("15.711(e)(3)", Kind.SHOW_SITE, "Its fixed radio's HAAT is over 106 m; serve it from a lower one."),
    HOST_HAAT_UNVERIFIED(
            "15.711(e)(3)",
            Kind.CONSULT,
            "The database has not verified that its fixed radio's HAAT is within 106 m; verify the client again, or record the database's HAAT."),
    CLIENT_SILENT(
            "15.711(e)(4)",
            Kind.SHOW_SITE,
            "It has had no contact with its fixed radio in the last 60 seconds; re-establish it."),
    PORTABLE_NO_FIX(
            "15.711(d)(1)",
            Kind.SHOW_SITE,
            "Its position has not been checked in the last 60 seconds; restore its fix."),
    MOBILE_NO_FIX(
            "15.711(k)(8)",
            Kind.SHOW_SITE,
            "Its position has not been checked in the last 60 seconds; restore its fix."),
    NEAR_FENCE("15.711(k)(8)", Kind.SHOW_SITE, "It is within 1.9 km of its fence's edge; drive back in."),
    OUTSIDE_FENCE("15.711(k)(8)", Kind.SHOW_SITE, "It is outside its fence; drive back in."),
    NO_FENCE_LIST(
            "15.711(k)(5)", Kind.SHOW_SITE, "The database has given no channels for its fence; reach the database."),
    NO_LOCAL_LIST(
            "15.711(d)(2)",
            Kind.SHOW_SITE,
            "It has no channel list from within 100 m of here, nor for an area that it is in; reach the database.");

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

    public Unmet with(Object... details) {
        return new Unmet(this, sentence.formatted(details).strip());
    }

    /** This reason, if the condition holds. */
    public Optional<Unmet> when(boolean condition, Object... details) {
        return condition ? Optional.of(with(details)) : Optional.empty();
    }
}
