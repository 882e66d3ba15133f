package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import ridgeline.rules.Emission;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.Radio;
import ridgeline.site.text.Reason;
import ridgeline.testing.SiteStory;

/** What the database's word allows, to a start and to the radio on the air. */
class ChannelsOfferedTest {
    private static final Duration WEEK = Duration.ofDays(7);
    private final SiteStory story =
            new SiteStory(0).measure().register().answer().commence();

    private Availability schedule(Availability.Slot... slots) {
        return new Availability("db", story.clock.instant(), List.of(slots), null, null, null, null, false);
    }

    private Availability.Slot slot(int fromMinute, int toMinute, Map<Integer, Double> dbm) {
        return new Availability.Slot(
                story.clock.instant().plusSeconds(60L * fromMinute),
                story.clock.instant().plusSeconds(60L * toMinute),
                new TreeMap<>(dbm));
    }

    @Test
    void anImportedAnswerThatWithdrawsTheChannelsStopsTheRadioInTheStatusAndTheWatch() {
        story.importing(true).answer(List.of(30), 36, WEEK);
        assertThat(story.ceases()).isEqualTo(Reason.WITHDRAWN);
        assertThat(story.status().cease()).isEqualTo(story.verdict());
        assertThat(story.answer().ceases()).as("an import never grants").isEqualTo(Reason.WITHDRAWN);
        assertThat(story.importing(false).answer().ceases()).isNull();
    }

    @Test
    void anImportedAnswerRenewsNothingAndItsEndWithdrawsNothing() {
        Instant asked = story.clock.instant();
        story.pass(Duration.ofMinutes(30)).importing(true).answer(List.of(21, 22), 36, Duration.ofMinutes(10));
        assertThat(story.site().registration().standingAnswer()).isEmpty();
        assertThat(((Verdict.MayTransmit) story.verdict()).until()).isEqualTo(asked.plus(Duration.ofHours(2)));
        story.answer(schedule(slot(0, 10, Map.of(21, 36.0, 22, 36.0)), slot(10, 999, Map.of(21, 36.0, 22, 30.0))));
        assertThat(((Verdict.MayTransmit) story.verdict()).until()).isEqualTo(asked.plus(Duration.ofMinutes(40)));
        assertThat(story.pass(Duration.ofMinutes(90)).ceases()).isEqualTo(Reason.TWO_HOURS);
        assertThat(story.status().cease())
                .as("the radio makes its own re-checks")
                .isNull();
    }

    @Test
    void aWorkspaceThatHasOnlyImportedAnswersGoesByTheLast() {
        SiteStory crew = story.answer(List.of(), 36, WEEK).crew();
        assertThat(crew.ceases()).isEqualTo(Reason.WITHDRAWN);
        assertThat(crew.takeFrom(story.answer()).ceases()).isEqualTo(Reason.NO_ANSWER);
        assertThat(crew.site().registration().hasRecentAnswer(crew.clock.instant()))
                .isFalse();
        assertThat(story.site()
                        .registration()
                        .hasRecentAnswer(story.clock.instant().plus(Duration.ofDays(3))))
                .isTrue();
        assertThat(story.site()
                        .registration()
                        .hasRecentAnswer(story.clock.instant().plus(Duration.ofDays(4))))
                .isFalse();
        assertThat(story.add(new Event.Restored()).site().registration().hasRecentAnswer(story.clock.instant()))
                .isFalse();
    }

    @Test
    void twoAdjacentChannelsCutToTwentyDbmOnATallMastLeaveOne() {
        story.height(15)
                .channels(5, 6)
                .register()
                .answer(List.of(5, 6), 36, WEEK)
                .commence()
                .add(new Event.Pushed(List.of(5, 6), 20.0, ""));
        assertThat(story.granted()).isEqualTo(Map.of(5, 20.0));
        assertThat(new Permission(story.site(), null, story.clock.getZone()).cutback(story.verdict()))
                .contains("Stop using channel 6. Lower channel 5 to 20 dBm. [47 CFR 15.711(c)(2)(ii)]");
        story.height(10)
                .register()
                .answer(List.of(5, 6), 36, WEEK)
                .commence()
                .add(new Event.Pushed(List.of(5, 6), 20.0, ""));
        assertThat(story.granted()).isEqualTo(Map.of(5, 20.0, 6, 20.0));
    }

    @Test
    void ofTwoAdjacentChannelsTheStrongerStays() {
        assertThat(story.add(new Event.Pushed(List.of(21), 20.0, "")).granted()).isEqualTo(Map.of(22, 36.0));
    }

    @Test
    void aNarrowbandRadioKeepsToItsOwnPowerOnAChannelOfferedAtThirtySixDbm() {
        assertThat(story.emit(new Emission(42, List.of(21), null, true, false)).reason())
                .isEqualTo(Reason.TOO_MUCH_POWER);
        assertThat(story.status().blockers().get(0).message()).contains("18.6 dBm for a narrowband radio");
        story.emit(new Emission(18.6, List.of(21), null, true, false));
        assertThat(story.answer(List.of(21), 35.9, WEEK).status().blockers())
                .singleElement()
                .asString()
                .contains("at 36 dBm, as a narrowband radio needs", "no channel is available here");
        assertThat(story.answer(List.of(21), 36, WEEK).reason()).isNull();
        assertThat(story.commence().granted()).isEqualTo(Map.of(21, 18.6));
        assertThat(story.add(new Event.Pushed(List.of(21), 32.0, "")).ceases()).isEqualTo(Reason.WITHDRAWN);
        assertThat(story.emit(new Emission(18.6, List.of(36), null, true, false))
                        .reason())
                .isEqualTo(Reason.CHANNEL_CLOSED);
    }

    @Test
    void aPushThatLeavesThePlanAloneLeavesItCleared() {
        assertThat(story.add(new Event.Pushed(List.of(30), null, "")).reason()).isNull();
        assertThat(story.add(new Event.Pushed(List.of(22), null, "")).status().blockers())
                .singleElement()
                .asString()
                .contains("channel 22", "since its pushed update");
        assertThat(story.withdrawLast(Event.Pushed.class).granted()).containsOnlyKeys(21, 22);
    }

    @Test
    void aPushThatCameWhileAnAnswerWasOnItsWayOutlastsIt() {
        Availability slow = SiteStory.offer(story.clock.instant(), List.of(21, 22), 36, WEEK);
        story.pass(Duration.ofSeconds(5))
                .add(new Event.Pushed(List.of(21), null, ""))
                .answer(slow);
        assertThat(story.granted()).containsOnlyKeys(22);
        assertThat(story.answer().granted()).containsOnlyKeys(21, 22);
    }

    @Test
    void aPushFromBeforeTheClockWasSetBackDoesNotOutlastANewAnswer() {
        story.pass(Duration.ofHours(1))
                .add(new Event.Pushed(List.of(21), null, ""))
                .pass(Duration.ofMinutes(-30));
        assertThat(story.site().ledgers().answers.clockWentBack(story.clock.instant()))
                .isTrue();
        assertThat(story.answer().granted()).containsOnlyKeys(21, 22);
        assertThat(story.site().ledgers().answers.clockWentBack(story.clock.instant()))
                .isFalse();
    }

    @Test
    void aScheduleThatHasRunOutIsALapseAndNoWithdrawal() {
        story.answer(List.of(21, 22), 36, Duration.ofMinutes(10)).pass(Duration.ofMinutes(10));
        assertThat(story.ceases()).isEqualTo(Reason.SCHEDULE_ENDED);
        assertThat(story.reason()).isEqualTo(Reason.ANSWER_OLD);
        assertThat(story.status().blockers().get(0).message()).contains("the radio re-checks the database itself");
        assertThat(story.power(30).status().blockers().get(0).message()).contains("commence to request a new one");
        assertThat(story.status().cease()).isNull();
    }

    @Test
    void aGarbledReplyOrANewRegistrationHoldsUpAStartButStopsNoRadio() {
        story.add(new Event.Unanswered("db", "Garbled.", true, List.of()));
        assertThat(story.reason()).isEqualTo(Reason.ANSWER_REFUSED);
        assertThat(story.site().registration().refusal()).contains("Garbled.");
        assertThat(story.ceases()).isNull();
        assertThat(story.answer().site().registration().lastAnswer()).isPresent();
        assertThat(story.register().reason()).isEqualTo(Reason.NOT_ASKED);
        assertThat(story.site().registration().lastAnswer()).isEmpty();
        assertThat(story.ceases()).isNull();
        assertThat(story.add(new Event.Unregistered("db", "Unknown radio.", List.of()))
                        .ceases())
                .isEqualTo(Reason.NOT_REGISTERED_AS_IS);
        assertThat(story.register().ceases()).isEqualTo(Reason.NO_ANSWER);
    }

    @Test
    void anAnswerHoldsOnlyForAPositionAsNearAndAsSure() {
        Availability open = SiteStory.offer(story.clock.instant(), List.of(21, 22), 36, WEEK);
        story.answer(new Availability("db", open.askedAt(), open.schedule(), null, 10.0, null, null, false));
        assertThat(story.measureAt(SiteStory.north(9), 50).site().registration().standingAnswer())
                .isPresent();
        assertThat(story.measureAt(SiteStory.north(9), 51).reason()).isEqualTo(Reason.NOT_ASKED);
        assertThat(story.measureAt(SiteStory.north(11)).reason()).isEqualTo(Reason.NOT_ASKED);
    }

    @Test
    void aSignedRegistrationThatMayHaveArrivedPutsTheLastOneInDoubt() {
        story.height(25)
                .add(new Event.Queued(story.site().particulars().orElseThrow(), "db", "Ana", List.of()))
                .height(20);
        assertThat(story.status().blockers()).singleElement().asString().contains("another registration was signed");
        assertThat(story.register().answer().reason()).isNull();
    }

    @Test
    void tooMuchBandwidthAtOnceStopsTheRadio() {
        Availability open = SiteStory.offer(story.clock.instant(), List.of(21, 22), 36, WEEK);
        assertThat(story.importing(true)
                        .answer(new Availability("db", open.askedAt(), open.schedule(), null, null, null, 6e6, false))
                        .ceases())
                .isEqualTo(Reason.TOO_WIDE);
    }

    @Test
    void whatWouldWorkNamesTheBestChannelAndALaterSlot() {
        story.answer(schedule(
                slot(0, 30, Map.of(25, 28.0, 26, 32.0, 38, 42.0)),
                slot(30, 40, Map.of(21, 36.0)),
                slot(40, 999, Map.of(21, 36.0, 22, 36.0))));
        assertThat(story.status().channelRefusal())
                .contains(
                        "The database does not offer channels 21, 22 at 36 dBm; the highest power available is 32 dBm, on channel 26, or ask again at Mon, Dec 21, 2026 08:40 MST, when the database's schedule allows it.");
        assertThat(story.channels().answer(List.of(30), 36, WEEK).status().channelRefusal())
                .contains("No channel is planned; choose from channel 30.");
    }

    private Map<Integer, Double> client(Emission host, Availability list) {
        var client = new NetworkDevice(
                "tablet",
                NetworkDevice.Kind.MODE1,
                new Radio("2AB12-C1", "7"),
                20,
                List.of(),
                1.5,
                50,
                null,
                null,
                false);
        story.height(9)
                .emit(host)
                .register()
                .answer(List.of(21, 22, 23), 36, WEEK)
                .commence()
                .add(new Event.DeviceAdded(client))
                .add(new Event.ClientVerified(
                        "tablet", true, "", story.site().particulars().orElseThrow(), List.of(), list));
        return new Permission(story.site(), client, story.clock.getZone()).offerTo(client, story.clock.instant())
                        instanceof Verdict.MayTransmit may
                ? may.eirpDbm()
                : Map.of();
    }

    @Test
    void aFortyMilliwattHostHoldsItsClientsToFortyMilliwatts() {
        assertThat(client(new Emission(16, List.of(21), 20.0, false, false), null))
                .isEqualTo(Map.of(21, 16.0, 22, 16.0, 23, 16.0));
        assertThat(client(new Emission(17, List.of(21), 20.0, false, false), null))
                .containsEntry(21, 20.0);
    }

    @Test
    void theDatabasesListForAClientBoundsItAndWarnsItsHost() {
        assertThat(client(
                        new Emission(36, List.of(21), 20.0, false, false),
                        schedule(slot(0, 999, Map.of(22, 16.0, 23, 20.0, 30, 20.0)))))
                .isEqualTo(Map.of(22, 16.0, 23, 20.0));
        assertThat(story.status().warnings())
                .anyMatch(warning -> warning.contains("Mode I clients leaves out channel 21"));
        NetworkDevice tablet = story.site().deployment().device(" Tablet").orElseThrow();
        story.importing(true)
                .add(new Event.ClientVerified("tablet", false, "Stolen.", null, List.of(), null))
                .add(new Event.ClientVerified("tablet", true, "", null, List.of(), null));
        assertThat(story.site().deployment().verification(tablet).orElseThrow().valid())
                .isFalse();
        assertThat(story.add(new Event.DeviceRemoved("tablet"))
                        .site()
                        .deployment()
                        .devices())
                .isEmpty();
        assertThat(story.site().deployment().verification(tablet)).isEmpty();
    }
}
