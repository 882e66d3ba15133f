package ridgeline.site;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ridgeline.geo.Position;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.NotifiedParameters;
import ridgeline.site.history.Plan;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.testing.SiteStory;

/**
 * The rules stated a second time, by searching the entries, for radios on a north-south line over flat ground. It
 * shares no deciding code with the product. Where the product's reading is stricter than the law, the two are told
 * apart: the lenient statement is what the law allows, and the strict one what no reading could refuse.
 */
final class PlainRules {
    private record Antenna(Plan plan, String placement, Position position, double aglM) {}

    private final SiteStory story;
    private final PlainRules base;
    private final double groundM;
    private final boolean strict;
    private final List<Entry> all;
    private final List<Entry> standing;

    PlainRules(SiteStory story, double groundM, PlainRules base, boolean strict) {
        this.story = story;
        this.groundM = groundM;
        this.base = base;
        this.strict = strict;
        all = story.site().history().entries();
        Set<String> withdrawn = all.stream()
                .flatMap(entry -> entry.event() instanceof Event.Corrected correction
                        ? Stream.of(correction.entry())
                        : Stream.empty())
                .collect(Collectors.toSet());
        standing =
                all.stream().filter(entry -> !withdrawn.contains(entry.hash())).toList();
    }

    boolean cleared() {
        Antenna planned = planned();
        if (planned == null
                || retired()
                || diverged()
                || !withinLimits(planned)
                || refused(planned)
                || !registeredNow(planned)
                || !baseIsUp(planned.plan, planned.plan.emission().channels())) {
            return false;
        }
        if (base != null
                && planned.plan.gateway() != null
                && Collections.disjoint(planned.plan.emission().channels(), base.channels())) {
            return false;
        }
        int answer = lastOwnAnswer(planned);
        return answer >= 0
                && sameFields(((Event.Answered) event(answer)).particulars(), planned)
                && last(event -> event instanceof Event.Registered
                                || (event instanceof Event.Unanswered failure && failure.reached()))
                        < answer
                && youngerThan(answer, 60)
                && offered(planned).size() == planned.plan.emission().channels().size()
                && offered(planned).values().stream()
                        .allMatch(dbm -> dbm == planned.plan.emission().eirpDbm())
                && (haatM(planned) <= 250 || (strict ? surelyNotified(planned) : notified(planned)));
    }

    /** Empty where it must cease. */
    Map<Integer, Double> mayTransmit() {
        Antenna on = onAir();
        return fit(on) && lastOwnAnswer(on) >= 0 && youngerThan(lastOwnAnswer(on), 120) ? offered(on) : Map.of();
    }

    /** Whether nothing on record, however old, stops the radio on the air. */
    private boolean fit(Antenna on) {
        if (on == null) {
            return false;
        }
        int measured = last(event ->
                event instanceof Event.Measured made && made.placement().equals(on.placement));
        boolean registered = from(last(Event.Unregistered.class::isInstance) + 1)
                .anyMatch(event -> event instanceof Event.Registered done
                        && same(done.particulars(), on)
                        && done.particulars().radio().equals(on.plan.radio()));
        return measured >= 0
                && apart(((Event.Measured) event(measured)).measurement().nad83(), on.position) <= 50
                && registered
                && withinLimits(on)
                && !refused(on)
                && baseIsUp(on.plan, offered(on).keySet())
                && !offered(on).isEmpty()
                && (haatM(on) <= 250 || (strict ? undisturbedSinceStart() : notified(on)));
    }

    private boolean baseIsUp(Plan plan, Collection<Integer> channels) {
        if (base == null || plan.gateway() == null) {
            return true;
        }
        Antenna on = base.onAir();
        if (on != null) {
            return base.fit(on)
                    && !Collections.disjoint(channels, base.offered(on).keySet());
        }
        return !base.retired()
                && base.last(Event.Commenced.class::isInstance) < 0
                && base.planned() != null
                && base.registeredNow(base.planned());
    }

    private List<Integer> channels() {
        return Stream.concat(
                        plan(standing.size()).emission().channels().stream(),
                        Stream.ofNullable(onAir()).flatMap(on -> on.plan.emission().channels().stream()))
                .toList();
    }

    private boolean retired() {
        return last(Event.Retired.class::isInstance) > last(Event.Changed.class::isInstance);
    }

    private boolean diverged() {
        boolean joined = all.stream()
                .skip(all.stream()
                                .filter(entry -> entry.event() instanceof Event.Reconciled)
                                .mapToInt(all::indexOf)
                                .max()
                                .orElse(-1)
                        + 1L)
                .anyMatch(entry -> entry.parents().size() > 1);
        return joined
                || all.stream()
                                .flatMap(entry -> entry.parents().stream())
                                .distinct()
                                .count()
                        < all.size() - 1;
    }

    private Plan plan(int before) {
        for (int i = before - 1; i > 0; i--) {
            if (event(i) instanceof Event.Changed change) {
                return change.plan();
            }
        }
        return ((Event.Planned) event(0)).plan();
    }

    /** Null until it has been measured where it is now planned. */
    private Antenna planned() {
        int placed = IntStream.range(0, standing.size())
                .filter(i -> i == 0
                        || event(i) instanceof Event.Retired
                        || event(i) instanceof Event.Displaced
                        || (event(i) instanceof Event.Changed change
                                && (change.moved()
                                        || !change.plan().position().equals(plan(i).position())
                                        || !change.plan().radio().equals(plan(i).radio()))))
                .max()
                .orElseThrow();
        int measured = last(Event.Measured.class::isInstance);
        Plan plan = plan(standing.size());
        return measured >= 0
                        && event(measured) instanceof Event.Measured made
                        && made.placement().equals(standing.get(placed).hash())
                ? new Antenna(plan, made.placement(), made.measurement().nad83(), plan.aglM())
                : null;
    }

    private Antenna onAir() {
        int start = last(Event.Commenced.class::isInstance);
        if (start < 0) {
            return null;
        }
        var on = (Event.Commenced) event(start);
        String placement = on.particulars().placement();
        boolean ended = from(start)
                .anyMatch(event -> event instanceof Event.Retired
                        || event instanceof Event.Displaced
                        || (event instanceof Event.Changed change && change.moved())
                        || (event instanceof Event.Measured made
                                && !made.placement().equals(placement)));
        double aglM = from(start)
                .flatMap(event -> event instanceof Event.Changed change && change.corrects()
                        ? Stream.of(change.plan().aglM())
                        : Stream.empty())
                .reduce(on.plan().aglM(), (earlier, later) -> later);
        return ended
                ? null
                : new Antenna(
                        on.plan(), placement, on.particulars().measurement().nad83(), aglM);
    }

    private double haatM(Antenna antenna) {
        double ownM = groundM + antenna.aglM;
        int figure = last(event -> event instanceof Event.Consulted check
                && check.databaseHaatM() != null
                && check.databaseHaatM() >= check.ownHaatM() - 60
                && apart(check.terms().position(), antenna.position) <= 100);
        if (figure < 0) {
            return ownM;
        }
        var check = (Event.Consulted) event(figure);
        double theirsM = ownM + check.databaseHaatM() - check.ownHaatM();
        return theirsM >= ownM
                        || (ownM <= check.ownHaatM() && apart(check.terms().position(), antenna.position) <= 50)
                ? theirsM
                : ownM;
    }

    private boolean withinLimits(Antenna antenna) {
        boolean high = antenna.plan.emission().channels().contains(36);
        return antenna.plan.emission().eirpDbm() <= (high ? 36 : 42) && haatM(antenna) <= (high ? 250 : 500);
    }

    private boolean registeredNow(Antenna planned) {
        int done = last(Event.Registered.class::isInstance);
        return done > last(Event.Unregistered.class::isInstance)
                && sameFields(((Event.Registered) event(done)).particulars(), planned)
                && from(done)
                        .allMatch(event ->
                                !(event instanceof Event.Queued signed) || sameFields(signed.particulars(), planned));
    }

    private static boolean same(RegistrationDetails told, Antenna antenna) {
        return told.placement().equals(antenna.placement)
                && told.aglM() == antenna.aglM
                && apart(told.measurement().nad83(), antenna.position) <= 50;
    }

    private static boolean sameFields(RegistrationDetails told, Antenna antenna) {
        return same(told, antenna)
                && told.contact().equals(antenna.plan.contact())
                && told.radio().equals(antenna.plan.radio());
    }

    private int lastOwnAnswer(Antenna antenna) {
        return IntStream.range(0, standing.size())
                .filter(i -> !standing.get(i).imported()
                        && event(i) instanceof Event.Answered answered
                        && same(answered.particulars(), antenna))
                .max()
                .orElse(-1);
    }

    /** By the true time. A clock that has been wrong since, or a restored backup, leaves the age unknown. */
    private boolean youngerThan(int answer, int minutes) {
        Entry entry = standing.get(answer);
        List<Entry> ownSince = all.stream()
                .skip(all.indexOf(entry) + 1L)
                .filter(later -> !later.imported())
                .toList();
        boolean doubted = ownSince.stream()
                .anyMatch(later -> later.event() instanceof Event.Restored
                        || later.event() instanceof Event.ClockSetBack
                        || (strict && !later.at().equals(story.trueTimes.get(later.hash()))));
        return !doubted
                && last(Event.Unregistered.class::isInstance) < answer
                && !(strict && !story.slow.isZero())
                && Duration.between(entry.at(), story.trueTime()).toMinutes() < minutes;
    }

    /** The planned channels that the last own answer, or failing one the last answer, offers and nothing has withdrawn since. */
    private Map<Integer, Double> offered(Antenna antenna) {
        int answer = lastOwnAnswer(antenna) >= 0
                ? lastOwnAnswer(antenna)
                : last(event -> event instanceof Event.Answered answered && same(answered.particulars(), antenna));
        var open = new TreeMap<Integer, Double>();
        antenna.plan
                .emission()
                .channels()
                .forEach(channel -> open.put(channel, antenna.plan.emission().eirpDbm()));
        (answer < 0 ? Stream.<Event>empty() : from(answer)).forEach(event -> {
            if (event instanceof Event.Answered answered && same(answered.particulars(), antenna)) {
                open.replaceAll((channel, dbm) -> Math.min(
                        dbm, answered.answer().schedule().get(0).eirpDbm().getOrDefault(channel, 0.0)));
            } else if (event instanceof Event.Pushed push) {
                open.replaceAll((channel, dbm) -> push.channels().contains(channel)
                        ? Math.min(dbm, push.maxEirpDbm() == null ? 0 : push.maxEirpDbm())
                        : dbm);
            }
        });
        // On these masts 16 dBm is of no use, nor 20 dBm beside another channel.
        open.values().removeIf(dbm -> dbm <= 16);
        if (open.containsKey(21) && open.containsKey(22) && Math.min(open.get(21), open.get(22)) <= 20) {
            open.remove(open.get(21) < open.get(22) ? 21 : 22);
        }
        return open;
    }

    private NotifiedParameters terms(Antenna antenna) {
        return new NotifiedParameters(
                antenna.position, haatM(antenna), antenna.plan.emission().eirpDbm());
    }

    private static boolean covers(NotifiedParameters said, NotifiedParameters now) {
        return apart(said.position(), now.position()) <= 100
                && now.eirpDbm() <= said.eirpDbm()
                && Math.floor(now.haatM() / 50) <= Math.floor(said.haatM() / 50);
    }

    /** A station's notices, less one for each that came back. */
    private List<Entry> notices(int channel) {
        var sent = new ArrayList<Entry>();
        var station = Event.Addressee.of(SiteStory.station(channel));
        for (Entry entry : standing) {
            if (entry.event() instanceof Event.Notified notice
                    && notice.stations().contains(station)) {
                sent.add(entry);
            } else if (entry.event() instanceof Event.Bounced bounce
                    && bounce.stations().contains(station)
                    && !sent.isEmpty()) {
                sent.remove(sent.size() - 1);
            }
        }
        return sent;
    }

    private boolean fourDaysOld(Entry notice) {
        return Duration.between(story.trueTimes.get(notice.hash()), story.trueTime())
                        .toHours()
                >= 96;
    }

    private static NotifiedParameters said(Entry notice) {
        return ((Event.Notified) notice.event()).terms();
    }

    /** The law: a no to this much or less, and no yes since. Strictly: any no here, unless the last word is a yes to all of it. */
    private boolean refused(Antenna antenna) {
        NotifiedParameters now = terms(antenna);
        int no = last(event -> event instanceof Event.Consulted check
                && check.saidNo()
                && (strict ? apart(check.terms().position(), now.position()) <= 100 : covers(now, check.terms())));
        int yes = last(event -> event instanceof Event.Consulted check && !check.saidNo());
        if (!strict || no < 0 || yes < no) {
            return yes < no;
        }
        return !covers(((Event.Consulted) event(yes)).terms(), now)
                || (last(Event.Notified.class::isInstance) > yes && !surelyNotified(antenna));
    }

    private boolean notified(Antenna antenna) {
        NotifiedParameters now = terms(antenna);
        List<NotifiedParameters> told = from(0).flatMap(
                        event -> event instanceof Event.Notified notice && covers(notice.terms(), now)
                                ? Stream.of(notice.terms())
                                : Stream.empty())
                .toList();
        return from(0).anyMatch(event -> event instanceof Event.Consulted check
                        && !check.saidNo()
                        && (covers(check.terms(), now)
                                || told.stream().anyMatch(terms -> covers(check.terms(), terms))))
                && antenna.plan.emission().channels().stream().allMatch(channel -> notices(channel).stream()
                        .anyMatch(notice -> covers(said(notice), now) && fourDaysOld(notice)));
    }

    /** The procedure by the book: a check, then a notice of the same terms to every station, by a right clock, and four days. */
    private boolean surelyNotified(Antenna antenna) {
        NotifiedParameters now = terms(antenna);
        int checked = last(Event.Consulted.class::isInstance);
        if (checked < 0 || !story.slow.isZero()) {
            return false;
        }
        NotifiedParameters terms = ((Event.Consulted) event(checked)).terms();
        List<Entry> since = standing.subList(checked, standing.size());
        boolean clean = all.stream().skip(all.indexOf(since.get(0))).allMatch(entry -> entry.at()
                        .equals(story.trueTimes.get(entry.hash())))
                && since.stream()
                        .noneMatch(entry -> entry.event() instanceof Event.Bounced
                                || (entry.event() instanceof Event.Notified
                                        && !(said(entry).equals(terms) && fourDaysOld(entry))));
        boolean noLesserNotice = standing.stream()
                .filter(entry -> entry.event() instanceof Event.Notified && covers(said(entry), terms))
                .allMatch(entry -> covers(said(entry), now)
                        && fourDaysOld(entry)
                        && entry.at().equals(story.trueTimes.get(entry.hash())));
        return covers(terms, now)
                && clean
                && standing.stream()
                        .filter(entry -> entry.event() instanceof Event.Notified && covers(said(entry), terms))
                        .allMatch(this::clockLastSeenRight)
                && noLesserNotice
                && antenna.plan.emission().channels().stream()
                        .allMatch(channel -> notices(channel).stream().anyMatch(since::contains));
    }

    /** Whether the receiver or database that last gave the time, on each way back from an entry, agreed with the laptop. */
    private boolean clockLastSeenRight(Entry entry) {
        var open = new HashSet<>(entry.parents());
        for (int i = all.indexOf(entry); i >= 0; i--) {
            Entry earlier = all.get(i);
            boolean witness = earlier.event() instanceof Event.Measured
                    || earlier.event() instanceof Event.Answered
                    || (earlier.event() instanceof Event.Unanswered failure && failure.databaseTime() != null);
            if (open.remove(earlier.hash())) {
                if (!witness) {
                    open.addAll(earlier.parents());
                } else if (!earlier.at().equals(story.trueTimes.get(earlier.hash()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Histories commence only when cleared, so the start's notices stand until something is said against them. */
    private boolean undisturbedSinceStart() {
        Set<String> known = story.site().history().ancestry(standing.get(last(Event.Commenced.class::isInstance)));
        return story.slow.isZero()
                && all.stream()
                        .filter(entry -> !known.contains(entry.hash()))
                        .noneMatch(entry -> entry.event() instanceof Event.Bounced
                                || entry.event() instanceof Event.Corrected
                                || (entry.event() instanceof Event.Consulted check && check.databaseHaatM() != null)
                                || (entry.event() instanceof Event.Changed change && change.corrects())
                                || !entry.at().equals(story.trueTimes.get(entry.hash())));
    }

    private Event event(int index) {
        return standing.get(index).event();
    }

    private Stream<Event> from(int index) {
        return standing.stream().skip(index).map(Entry::event);
    }

    private int last(Predicate<Event> test) {
        for (int i = standing.size() - 1; i >= 0; i--) {
            if (test.test(event(i))) {
                return i;
            }
        }
        return -1;
    }

    private static double apart(Position one, Position other) {
        return Math.abs(one.latitude() - other.latitude()) * 111_022;
    }
}
