package ridgeline.testing;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.site.Fleet;
import ridgeline.site.NoticeStatus;
import ridgeline.site.Site;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.site.history.SentTime;
import ridgeline.workspace.planning.Planning;

/** An installer's days at random: every kind of event, on one laptop or two, with or without a base. */
public final class RandomHistory {
    public static final double GROUND_M = 220;
    public static final double BASE_GROUND_M = 0;

    public final SiteStory office;
    /** Null where the site has its own Internet. */
    public final SiteStory base;
    /** Null where nobody else works on it. */
    public final SiteStory crew;

    private final Random random;
    private int made;

    public RandomHistory(long seed) {
        random = new Random(seed);
        office = new SiteStory(GROUND_M, "site" + Long.toUnsignedString(seed, 36));
        int kind = random.nextInt(3);
        base = kind == 1
                ? new SiteStory(BASE_GROUND_M, "base" + Long.toUnsignedString(seed, 36))
                        .serial("BASE" + seed)
                        .channels(21, 22, 30)
                        .measure()
                        .register()
                : null;
        if (base != null) {
            office.via(base.site().plan().radio());
        }
        crew = kind == 2 ? office.crew() : null;
    }

    /** A laptop's site, judged with its base. */
    public Site site(SiteStory laptop) {
        return base == null
                ? laptop.site()
                : Fleet.of(List.of(laptop.site(), base.site())).get(0);
    }

    /** Something goes wrong or changes, and then most of what is due is done. {@code check} sees each laptop along the way. */
    public void day(Consumer<SiteStory> check) {
        SiteStory laptop = crew != null && random.nextBoolean() ? crew : office;
        if (random.nextInt(8) == 0) {
            // Either an entry or the workspace's last look shows that the clock went back.
            Instant from = laptop.clock.instant();
            if (random.nextBoolean()) {
                bystander(laptop);
                laptop.behind(pick(Duration.ofDays(1), Duration.ofMinutes(20)));
                check.accept(laptop);
                bystander(laptop);
            } else {
                laptop.behind(Duration.ofDays(1)).add(new Event.ClockSetBack(from));
            }
            check.accept(laptop);
        }
        disturb(laptop);
        check.accept(laptop);
        if (base != null) {
            tendBase();
            check.accept(laptop);
        }
        work(laptop, check);
        laptop.behind(Duration.ZERO);
        if (crew != null && random.nextInt(4) > 0) {
            SiteStory other = laptop.equals(office) ? crew : office;
            other.takeFrom(laptop).survey();
            if (other.site().history().diverged() && random.nextInt(5) > 0) {
                other.add(new Event.Reconciled(""));
            }
            check.accept(other);
            laptop.takeFrom(other);
        }
        check.accept(laptop);
    }

    private void disturb(SiteStory story) {
        Site site = story.site();
        switch (random.nextInt(23)) {
            case 0 -> story.moveTo(beyond(site.plan().position(), pick(1.3, 30.7, 61.1, -59.3, 151.9)));
            case 1 -> story.height(pick(20.0, 30.0, 31.0, 79.0, 80.0, 140.0, 281.0));
            case 2 -> story.power(pick(30.0, 36.0, 36.0, 36.5, 40.0, 43.0));
            case 3 ->
                story.channels(pick(List.of(21), List.of(21, 22), List.of(22, 30), List.of(21, 36), List.of(25))
                        .toArray(Integer[]::new));
            case 4 -> story.phone("555-01" + made++);
            case 5 -> story.serial("SN-new-" + made++);
            case 6 ->
                site.notification().duties().stream()
                        .filter(NoticeStatus.Duty::notified)
                        .findFirst()
                        .ifPresent(
                                duty -> story.add(new Event.Bounced(List.of(Event.Addressee.of(duty.station())), "")));
            case 7 ->
                story.add(pick(
                        new Event.Retired(""), new Event.Displaced("It moved."), new Event.Changed(site.plan(), true)));
            case 8 -> measure(story);
            case 9, 10 -> withdraw(story);
            case 11, 12 ->
                story.add(new Event.Pushed(
                        pick(List.of(21), List.of(21, 22), List.of(30)), pick(null, 16.0, 20.0, 28.0), ""));
            case 13 ->
                story.add(pick(
                        new Event.Unregistered("db", "Refused.", List.of()),
                        new Event.Restored(),
                        new Event.Unanswered("db", "Failed.", true, List.of()),
                        new Event.Unanswered("db", "No network.", false, List.of())));
            case 14 -> story.consult(GROUND_M + site.plan().aglM() + pick(-70.5, -15.5, 12.5, 45.5));
            case 15 -> {
                double aglM = pick(20.0, 45.0, 90.0);
                if (crew == null && aglM != site.plan().aglM()) {
                    story.already(aglM);
                }
            }
            case 16 ->
                site.particulars().ifPresent(details -> story.add(new Event.Queued(details, "db", "Ana", List.of())));
            case 17 -> bystander(story);
            case 18 ->
                story.add(site.consultation("No", null, null, List.of(), false).asRefusal());
            default -> pass(pick(1, 59, 60, 119, 120));
        }
    }

    private void withdraw(SiteStory story) {
        Site site = story.site();
        List<Entry> entries = site.history().entries().stream()
                .filter(entry -> Planning.correctable(site, entry))
                .toList();
        if (!entries.isEmpty()) {
            story.add(new Event.Corrected(
                    entries.get(entries.size() - 1 - random.nextInt(Math.min(4, entries.size())))
                            .hash(),
                    "A slip"));
        }
    }

    /** Events that must change no verdict of the fixed radio. */
    private void bystander(SiteStory story) {
        var station = Event.Addressee.of(SiteStory.station(21));
        SentTime now = SentTime.now(story.clock);
        var unit = new NetworkDevice(
                "unit", NetworkDevice.Kind.MODE2, new Radio("2AB12-C1", "7"), 20, List.of(), 3, 50, null, null, false);
        story.add(pick(
                new Event.Drafted(story.site().terms(), List.of(station), "letters", List.of()),
                new Event.MailTried(List.of(station), "a@example.com", "Refused.", false),
                new Event.Replied(station, "Engineer", "", now, true),
                new Event.TimesSent(station, "Engineer", "email", "Always", now, List.of()),
                new Event.DeviceAdded(unit),
                new Event.DeviceRemoved("unit"),
                new Event.DeviceAnswered(
                        "unit",
                        SiteStory.START,
                        SiteStory.offer(story.clock.instant(), List.of(), 20, Duration.ofDays(1)),
                        List.of()),
                new Event.ClientVerified("unit", true, "", null, List.of(), null),
                new Event.Decided("", true, "May transmit."),
                new Event.Renamed("Another"),
                new Event.RegistryConfirmed(Instant.EPOCH, List.of()),
                new Event.Archived(false, ""),
                new Event.Noted("Gate code 1234", List.of()),
                new Event.DutiesConfirmed("2AB12-WS100", List.of())));
    }

    private void tendBase() {
        if (random.nextInt(6) == 0) {
            base.add(pick(
                    new Event.Retired(""),
                    new Event.Displaced("It moved."),
                    new Event.Pushed(List.of(21, 22, 30), null, ""),
                    new Event.Pushed(pick(List.of(21, 22), List.of(22, 30)), null, ""),
                    new Event.Unregistered("db", "Refused.", List.of())));
        } else if (random.nextInt(4) > 0) {
            base.channels(21, 22, 30).measure().register().answer().commence();
        }
    }

    /** Doing most of what is due, but seldom all, keeps the histories near "cleared", where a fault would show. */
    private void work(SiteStory story, Consumer<SiteStory> check) {
        if (story.site().retired()
                || story.site().terms().haatM() > 500
                || story.site().plan().emission().eirpDbm() > 42) {
            if (mostly()) {
                story.height(pick(20.0, 80.0)).power(36);
            }
        }
        if (story.site().measurement().isEmpty() && mostly()) {
            measure(story);
        }
        if (story.blockers().contains("database-not-consulted") && mostly()) {
            story.consult();
        }
        List<NoticeStatus.Duty> due = story.site().notification().duties().stream()
                .filter(duty -> duty.served().equals(Instant.MAX))
                .toList();
        for (NoticeStatus.Duty duty : due) {
            if (mostly()) {
                story.add(new Event.Notified(
                        story.site().terms(),
                        List.of(Event.Addressee.of(duty.station())),
                        "Engineer",
                        "email",
                        "",
                        SentTime.now(story.clock),
                        false,
                        List.of()));
            }
        }
        if (random.nextBoolean()) {
            story.behind(Duration.ZERO);
        }
        if (story.blockers().contains("waiting-period")) {
            pass(pick(96 * 60 - 1, 96 * 60, 96 * 60, 96 * 60, 73 * 60));
        }
        if (story.site().measurement().isEmpty()) {
            return;
        }
        if (story.blockers().contains("registration-due") && mostly()) {
            story.register();
        }
        if (!story.slow.isZero()) {
            story.add(new Event.Unanswered("db", "Out of time.", true, List.of(), story.trueTime()));
        } else if (random.nextInt(4) > 0) {
            story.answer(
                    pick(
                            List.of(21, 22, 25, 30, 36),
                            List.of(21, 22, 25, 30, 36),
                            List.of(21, 22, 25, 30, 36),
                            List.of(21)),
                    pick(36.0, 45.0, 45.0, 45.0, 20.0),
                    Duration.ofDays(900));
        }
        check.accept(story);
        if (site(story).status(story.clock).cleared() && mostly()) {
            story.commence();
        }
    }

    private void measure(SiteStory story) {
        story.measureAt(beyond(story.site().plan().position(), pick(0.01, 2.03, 2.03, 48.07, 52.11, 103.17)));
    }

    private static Position beyond(Position position, double northM) {
        return Geodesy.destination(position, 0, northM);
    }

    private void pass(int minutes) {
        Stream.of(office, crew, base)
                .filter(Objects::nonNull)
                .forEach(story -> story.pass(Duration.ofMinutes(minutes)));
    }

    private boolean mostly() {
        return random.nextInt(10) > 0;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
