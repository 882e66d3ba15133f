package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Fence;
import ridgeline.geo.Position;
import ridgeline.gnss.TrackPoint;
import ridgeline.rules.Emission;
import ridgeline.site.Verdict.MayTransmit;
import ridgeline.site.Verdict.MustCease;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.NetworkDevice;
import ridgeline.site.history.NetworkDevice.Kind;
import ridgeline.site.history.Radio;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Unmet;
import ridgeline.terrain.FencePeak;
import ridgeline.testing.SiteStory;

/** Each deadline and distance of 15.711, just inside and just outside. The story starts on Monday at 08:00 in Denver. */
class PermissionTest {
    private static final Duration WEEK = Duration.ofDays(7);
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Position HERE = SiteStory.START;

    /** Its northern edge is the parallel 10 km north of here. */
    private static final Fence FENCE = Fence.around(List.of(
            new Position(39.1, -112),
            new Position(39.1, -111.4),
            new Position(SiteStory.north(10_000).latitude(), -111.4),
            new Position(SiteStory.north(10_000).latitude(), -112)));

    private final SiteStory story = new SiteStory(0);
    private NetworkDevice device;
    private Observed seen = Observed.NOTHING;

    private SiteStory onAir(Emission emission) {
        return story.emit(emission)
                .measure()
                .register()
                .answer(IntStream.rangeClosed(2, 51).boxed().toList(), 36, WEEK)
                .commence();
    }

    private SiteStory onAir(Integer... channels) {
        return onAir(Emission.of(36, List.of(channels)));
    }

    private Instant now() {
        return story.clock.instant();
    }

    private Verdict verdict() {
        return new Permission(story.site(), device, story.clock.getZone()).decide(seen, now());
    }

    private MayTransmit may() {
        assertThat(verdict()).isInstanceOf(MayTransmit.class);
        return (MayTransmit) verdict();
    }

    private void assertCeases(String rule) {
        assertThat(verdict()).isInstanceOfSatisfying(MustCease.class, cease -> assertThat(cease.rule())
                .isEqualTo(rule));
    }

    private void assertEndsAfter(Duration span, String rule) {
        Instant end = now().plus(span);
        story.pass(span.minus(SECOND));
        assertThat(may().until()).isEqualTo(end);
        story.pass(SECOND);
        assertCeases(rule);
    }

    private Duration untilNextContact() {
        return Duration.between(
                now(),
                new Permission(story.site(), device, story.clock.getZone())
                        .nextContact(seen, now())
                        .orElseThrow());
    }

    @Test
    void aSiteThatHasNotCommencedMayNotTransmit() {
        story.measure().register().answer();
        assertCeases("15.711(c)(2)(i)");
    }

    @Test
    void inTheTvBandsItRechecksWithinTheHourAndCeasesAfterTwo() {
        onAir(21, 22);
        assertThat(untilNextContact()).isBetween(Duration.ofMinutes(50), Duration.ofMinutes(60));
        assertEndsAfter(Duration.ofHours(2), "15.711(h)(1)(ii)");
        story.answer();
        assertThat(may().eirpDbm()).isEqualTo(Map.of(21, 36.0, 22, 36.0));
    }

    @Test
    void itFollowsTheSchedule() {
        onAir(21, 22);
        Instant change = now().plusSeconds(5400);
        story.answer(new Availability(
                "db",
                now(),
                List.of(
                        new Availability.Slot(now(), change, new TreeMap<>(Map.of(21, 36.0, 22, 36.0))),
                        new Availability.Slot(change, change.plus(WEEK), new TreeMap<>(Map.of(22, 30.0)))),
                null,
                null,
                null,
                null,
                false));
        story.pass(Duration.ofSeconds(5399));
        assertThat(may())
                .isEqualTo(new MayTransmit(new TreeMap<>(Map.of(21, 36.0, 22, 36.0)), change, "15.711(h)(1)(i)"));
        story.pass(SECOND);
        assertThat(may().eirpDbm()).isEqualTo(Map.of(22, 30.0));
    }

    @Test
    void outsideTheTvBandsItCeasesAtTheEndOfTheDayAfterAFailedOne() {
        onAir(21, 40);
        story.pass(Duration.ofHours(2));
        assertThat(may().eirpDbm()).containsOnlyKeys(40);
        assertEndsAfter(
                Duration.between(
                        now(), OffsetDateTime.parse("2026-12-23T23:59-07:00").toInstant()),
                "15.711(h)(1)(ii)");
        onAir(40);
        assertThat(untilNextContact()).isBetween(Duration.ofHours(23), Duration.ofDays(1));
        assertEndsAfter(Duration.ofDays(2), "15.711(h)(2)(ii)");
    }

    @Test
    void aNarrowbandDeviceHasTwentyFourHours() {
        onAir(new Emission(18.6, List.of(21), null, true, false));
        assertEndsAfter(Duration.ofDays(1), "15.711(h)(3)(ii)");
    }

    @Test
    void aShorterIntervalFromTheDatabaseWinsAndALongerOneDoesNot() {
        Availability open = SiteStory.offer(now(), List.of(21), 36, WEEK);
        onAir(21).answer(new Availability("db", now(), open.schedule(), 900L, null, null, null, false));
        assertThat(untilNextContact()).isLessThan(Duration.ofMinutes(15));
        assertEndsAfter(Duration.ofMinutes(15), "15.711(c)(2)(iii)");
        story.answer(new Availability("db", now(), open.schedule(), 86_400L, null, null, null, false));
        assertEndsAfter(Duration.ofHours(2), "15.711(h)(1)(ii)");
    }

    @Test
    void aPushAppliesAtOnceAndNeverExtendsADeadlineOrAPower() {
        onAir(21, 22)
                .pass(Duration.ofHours(1))
                .add(new Event.Pushed(List.of(21), null, ""))
                .add(new Event.Pushed(List.of(22), 28.0, ""))
                .add(new Event.Pushed(List.of(21, 22), 42.0, ""));
        assertThat(may().eirpDbm()).isEqualTo(Map.of(22, 28.0));
        assertEndsAfter(Duration.ofHours(1), "15.711(h)(1)(ii)");
    }

    @Test
    void aPowerLoweredToFortyMilliwattsIsNoUseOnATallMast() {
        onAir(21).answer(List.of(21), 16, WEEK);
        assertCeases("15.709(g)(1)(i)");
    }

    @Test
    void aClockThatGoesBackBuysNoTime() {
        onAir(21)
                .pass(Duration.ofHours(1))
                .add(new Event.Unanswered("db", "", false, List.of()))
                .pass(Duration.ofMinutes(-30));
        assertCeases("15.711(h)");
        story.add(new Event.ClockSetBack(null));
        assertCeases("15.711(c)(2)(i)");
    }

    @Test
    void aPlannedChangeLeavesTheRunningRadioAsItIs() {
        onAir(21).power(30).channels(30).moveTo(SiteStory.north(900));
        assertThat(may().eirpDbm()).isEqualTo(Map.of(21, 36.0));
    }

    @Test
    void aFixedRadioHasMovedPastFiftyMetersWhichReopensMeasuringAndRegistration() {
        RegistrationDetails registered = onAir(21).site().particulars().orElseThrow();
        assertThat(PositionCheck.ofReceiver(registered, Collections.nCopies(30, at(49))))
                .isEmpty();
        assertThat(PositionCheck.ofStored(registered, SiteStory.north(49))).isEmpty();
        assertThat(PositionCheck.ofStored(registered, SiteStory.north(51))).isPresent();
        story.add(PositionCheck.ofReceiver(registered, Collections.nCopies(30, at(51)))
                .orElseThrow());
        assertCeases("15.711(c)(1)");
        assertThat(story.blockers()).containsExactly("not-measured", "registration-due");
    }

    private TrackPoint at(double northM) {
        return new TrackPoint(now(), SiteStory.north(northM), 5, null);
    }

    private void standAt(double northM) {
        seen = new Observed(at(northM), null, false);
    }

    private void add(Kind kind, double eirpDbm, Fence fence) {
        device = new NetworkDevice(
                "unit",
                kind,
                new Radio("2AB12-C1", "7"),
                eirpDbm,
                List.of(),
                3,
                50,
                fence,
                kind == Kind.MOBILE
                        ? new FencePeak(
                                HERE, story.site().survey().orElseThrow().haat())
                        : null,
                false);
        story.add(new Event.DeviceAdded(device));
    }

    private void answerDevice(Position at) {
        story.add(
                new Event.DeviceAnswered("unit", at, SiteStory.offer(now(), List.of(7, 21, 40), 42, WEEK), List.of()));
    }

    private void verifyClient(boolean valid) {
        story.add(new Event.ClientVerified("unit", valid, "", null, List.of(), null));
        seen = new Observed(null, now(), false);
    }

    @Test
    void aModeOneClientNeedsAVerifiedIdAVerifiedHeightAndAContactEachMinute() {
        onAir(new Emission(36, List.of(21), 20.0, false, false)).answer(List.of(7, 21, 37, 38), 36, WEEK);
        add(Kind.MODE1, 20, null);
        assertCeases("15.711(e)(1), (j)(2)");
        verifyClient(false);
        assertCeases("15.711(e)(1), (j)(2)");
        verifyClient(true);
        assertCeases("15.711(e)(3)");
        story.consult(106.1);
        assertCeases("15.711(e)(3)");
        story.consult(106.0).pass(Duration.ofMinutes(1));
        assertThat(may().eirpDbm()).isEqualTo(Map.of(21, 20.0, 37, 16.0));
        story.pass(SECOND);
        assertCeases("15.711(e)(4)");
    }

    @Test
    void aModeOneClientNeedsASiteWhoseSeparationsAllowForIt() {
        onAir(new Emission(36, List.of(21), 16.0, false, false)).consult(20.0);
        add(Kind.MODE1, 20, null);
        verifyClient(true);
        assertCeases("15.712(a)(2)");
    }

    @Test
    void aModeTwoDeviceNeedsAPositionEachMinuteAndANewListPastOneHundredMeters() {
        add(Kind.MODE2, 20, null);
        answerDevice(HERE);
        assertCeases("15.711(d)(1)");
        standAt(101);
        assertCeases("15.711(d)(2)");
        assertThat(untilNextContact()).isZero();
        standAt(99);
        story.pass(Duration.ofMinutes(1));
        assertThat(may().eirpDbm()).isEqualTo(Map.of(21, 20.0, 40, 20.0));
        story.pass(SECOND);
        assertCeases("15.711(d)(1)");
    }

    @Test
    void aModeTwoDeviceRoamsAnAreaThatWasLoadedAhead() {
        add(Kind.MODE2, 20, FENCE);
        answerDevice(null);
        standAt(9990);
        assertThat(may().eirpDbm()).containsKey(21);
        standAt(10_001);
        assertCeases("15.711(d)(2)");
    }

    @Test
    void aMobileDeviceCeasesWithinOnePointNineKilometersOfTheEdgeAllowingForItsUncertainty() {
        add(Kind.MOBILE, 42, FENCE);
        standAt(8094);
        assertCeases("15.711(k)(5)");
        answerDevice(null);
        assertThat(may().eirpDbm()).isEqualTo(Map.of(7, 42.0, 21, 42.0));
        for (double northM : List.of(8096.0, 15_000.0)) {
            standAt(northM);
            assertCeases("15.711(k)(8)");
        }
        standAt(0);
        story.pass(Duration.ofSeconds(61));
        assertCeases("15.711(k)(8)");
    }

    @Test
    void anAnswerForAnEarlierFenceLapsesAndNoMobileDeviceFlies() {
        add(Kind.MOBILE, 42, FENCE);
        answerDevice(null);
        add(Kind.MOBILE, 42, FENCE);
        standAt(0);
        assertCeases("15.711(k)(5)");
        device = new NetworkDevice(
                "unit", Kind.MOBILE, device.radio(), 36, List.of(), 3, 50, FENCE, device.peak(), true);
        assertCeases("15.711(k)(10)");
    }

    @Test
    void aRecordedDriveShowsWhereAndWhenItHadToCease() {
        add(Kind.MOBILE, 36, FENCE);
        answerDevice(null);
        Instant start = now();
        List<TrackPoint> track = Stream.of(
                        new int[] {0, 6000},
                        new int[] {60, 7000},
                        new int[] {200, 8000},
                        new int[] {210, 8200},
                        new int[] {220, 8400})
                .map(point -> new TrackPoint(start.plusSeconds(point[0]), SiteStory.north(point[1]), 5, null))
                .toList();
        DriveCheck check = DriveCheck.of(story.site(), device, track, ZoneOffset.UTC);
        assertThat(check.stretches())
                .extracting(
                        stretch -> Duration.between(start, stretch.from()).toSeconds() + " " + stretch.mayTransmit())
                .containsExactly("0 true", "120 false", "200 true", "210 false");
        assertThat(check.nearestEdgeM()).isCloseTo(1600, within(1.0));
    }

    @Test
    void aRadioMeasuredElsewhereStaysOffWhenThePlanFollowsIt() {
        onAir(21).measureAt(SiteStory.north(80)).moveTo(SiteStory.north(80));
        assertCeases("15.711(c)(2)(iii)");
    }

    @Test
    void withdrawingTheMeasurementThatItCommencedOnStopsIt() {
        onAir(21).withdrawLast(Event.Measured.class);
        assertCeases("15.711(c)(1)");
    }

    @Test
    void aClockSetBackWhileNothingWatchedBringsBackNoOlderAnswer() {
        onAir(21).pass(Duration.ofMinutes(50)).answer(List.of(22), 36, WEEK);
        story.pass(Duration.ofMinutes(-20)).phone("435-555-0199");
        assertCeases("15.711(c)(2)(ii)");
        story.answer();
        assertThat(may().eirpDbm()).containsOnlyKeys(21);
    }

    @Test
    void anAnswerThatHasExpiredOnArrivalIsNotAskedForAgainAtOnce() {
        onAir(21);
        Availability old = SiteStory.offer(now().minus(WEEK), List.of(21), 36, Duration.ofHours(2));
        story.answer(new Availability("db", now(), old.schedule(), null, null, null, null, false));
        assertCeases("15.711(c)(2)(ii)");
        assertThat(untilNextContact()).isBetween(Duration.ofMinutes(1), Duration.ofMinutes(60));
    }

    @Test
    void aRadioThatIsDeclaredRelocatedMustCease() {
        onAir(21).add(new Event.Changed(story.site().plan(), true));
        assertCeases("15.711(c)(1)");
        assertThat(story.status().inService()).isFalse();
    }

    @Test
    void aDatabasesHaatOverTwoHundredAndFiftyMetersStopsTheRadioUntilItCommencesAgain() {
        onAir(21).consult(250.0);
        may();
        story.consult(250.1);
        assertCeases("15.709(g)(1)(ii)(C)");
        story.notifyDue().pass(Duration.ofDays(4)).answer();
        assertCeases("15.709(g)(1)(ii)(C)");
        assertThat(story.status().summary()).isEqualTo("must cease; cleared to commence again");
        story.commence();
        may();
        story.consult(500.1);
        assertCeases("15.709(g)(1)(ii)");
    }

    @Test
    void aRadioWhoseNoticeIsWithdrawnOrComesBackCeasesUntilFourDaysAfterANewOne() {
        onAir(21).consult(300.0).notifyDue().pass(Duration.ofDays(4)).answer().commence();
        may();
        story.withdrawLast(Event.Notified.class);
        assertCeases("15.709(g)(1)(ii)(C)");
        story.notifyDue().pass(Duration.ofDays(4).minusSeconds(1)).answer();
        assertCeases("15.709(g)(1)(ii)(C)");
        story.pass(Duration.ofSeconds(1));
        may();
        story.add(new Event.Bounced(List.of(Event.Addressee.of(SiteStory.station(21))), ""));
        assertCeases("15.709(g)(1)(ii)(C)");
        assertThat(story.status().summary()).startsWith("must cease");
    }

    @Test
    void aBounceOfTheNoticeForAPlannedChangeLeavesTheRadioOnTheAir() {
        onAir(21).consult(300.0).notifyDue().pass(Duration.ofDays(4)).answer().commence();
        story.power(40).consult(300.0).notifyDue();
        story.add(new Event.Bounced(List.of(Event.Addressee.of(SiteStory.station(21))), ""));
        may();
    }

    @Test
    void planningAnotherHeightNeitherStopsTheRadioNorRevivesItsClient() {
        onAir(new Emission(36, List.of(21), 20.0, false, false));
        add(Kind.MODE1, 20, null);
        story.add(new Event.ClientVerified(
                "unit", true, "", story.site().particulars().orElseThrow(), List.of(), null));
        seen = new Observed(null, now(), false);
        story.height(300);
        may();
        story.height(20).consult(130.0).height(25);
        assertCeases("15.711(e)(3)");
    }

    @Test
    void withdrawingAMeasurementOfTheWrongSiteLeavesTheRadioOnTheAir() {
        onAir(21).measureAt(SiteStory.north(222));
        assertCeases("15.711(c)(2)(iii)");
        story.withdrawLast(Event.Measured.class);
        may();
    }

    @Test
    void aDriveIsJudgedByTheDeviceAsItThenWas() {
        add(Kind.MOBILE, 36, FENCE);
        answerDevice(null);
        List<TrackPoint> track = List.of(new TrackPoint(now().plusSeconds(5), HERE, 5, null));
        story.pass(Duration.ofHours(1));
        add(Kind.MOBILE, 33, FENCE);

        DriveCheck check = DriveCheck.of(story.site(), device, track, ZoneOffset.UTC);
        assertThat(check.permittedThroughout()).isTrue();
        assertThat(check.driven().eirpDbm()).isEqualTo(36);
    }

    @Test
    void aRadioThatTheDatabaseHasDroppedIsToldToRegisterAgain() {
        onAir(21)
                .add(new Event.Unregistered("db", "Register it again.", List.of()))
                .add(new Event.Pushed(List.of(21), null, "A refusal"));
        assertThat(story.status().blockers())
                .singleElement()
                .extracting(Blocker::message)
                .isEqualTo("Register it again.");
    }

    @ParameterizedTest
    @CsvSource({
        "MODE2, 20, 14, 500, ",
        "MODE2, 20.1, 14, 0, DEVICE_POWER",
        "MODE2, 20, 13, 0, DEVICE_CHANNELS",
        "MOBILE, 42, 35, 500, ",
        "MOBILE, 42, 36, 0, DEVICE_CHANNELS",
        "MOBILE, 42, 2, 500.1, FENCE_TOO_HIGH",
        "MOBILE, 42, 2, , NO_FENCE"
    })
    void eachKindOfDeviceHasItsOwnLimits(Kind kind, double dbm, int channel, Double peakM, Reason reason) {
        FencePeak peak = peakM == null
                ? null
                : new FencePeak(
                        HERE,
                        new SiteStory(peakM - 20).site().survey().orElseThrow().haat());
        var unit = new NetworkDevice(
                "unit", kind, new Radio("2AB12-C1", "7"), dbm, List.of(channel), 3, 50, FENCE, peak, false);
        assertThat(Permission.prohibition(unit).map(Unmet::reason)).isEqualTo(Optional.ofNullable(reason));
        assertThat(new Permission(story.site(), unit, ZoneOffset.UTC)
                        .nextContact(Observed.NOTHING, now())
                        .isPresent())
                .isEqualTo(reason == null);
    }

    @Test
    void aRadioWaitsForItsReceiverAtPowerUpUnlessThereIsWorseNews() {
        seen = new Observed(null, null, true);
        assertThat(onAir(21).site().registration().placed())
                .isEqualTo(story.site().particulars());
        assertCeases("15.711(c)(1)");
        story.pass(WEEK);
        assertCeases("15.711(c)(1)");
        story.answer(List.of(), 36, WEEK);
        assertCeases("15.711(c)(2)(ii)");
    }

    @Test
    void channelThirtySixIsATvChannelAndRoundingIsNoCut() {
        onAir(36).answer(List.of(36), 35.999, WEEK);
        assertThat(new Permission(story.site(), null, ZoneOffset.UTC).cutback(verdict()))
                .isEmpty();
        assertThat(untilNextContact()).isEqualTo(Duration.ofMinutes(58));
        assertEndsAfter(Duration.ofHours(2), "15.711(h)(1)(ii)");
        story.answer(List.of(36), 36, Duration.ofMinutes(20));
        assertThat(untilNextContact()).isEqualTo(Duration.ofMinutes(18));
    }

    @Test
    void anAnswerForAPlannedMastTakesNothingFromTheOneOnTheAir() {
        onAir(21).height(25).register().answer(List.of(), 36, WEEK);
        may();
    }

    @Test
    void theHaatOnTheAirIsThatOfWhereItStandsNotOfAPlannedMove() {
        onAir(21).moveTo(SiteStory.north(40));
        Survey planned = story.site().survey().orElseThrow();
        story.append(new Event.Surveyed(new Survey(
                planned.position(),
                20,
                new SiteStory(600).site().survey().orElseThrow().haat(),
                null)));
        assertThat(story.reason()).isEqualTo(Reason.OVER_500_M);
        may();
    }

    @Test
    void aMobileDeviceIsWarnedAboutItsAreaUntilADatabaseHasAnswered() {
        add(Kind.MOBILE, 42, FENCE);
        assertThat(story.status().warnings())
                .anyMatch(warning -> warning.contains("'unit' may operate only in a less congested area"));
        answerDevice(null);
        assertThat(story.status().warnings()).noneMatch(warning -> warning.contains("'unit'"));
    }
}
