package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import ridgeline.rules.Relation;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.SentTime;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.ContourKind;
import ridgeline.testing.SiteStory;

/** Which notices count, and from when. The story starts at 320 m HAAT on channels 21 and 22. */
class NoticeRequirementsTest {
    private static final Duration DAY = Duration.ofDays(1);
    private final SiteStory story = new SiteStory().consult();

    private static AffectedStation station(int channel, String licensee, Boolean permitOnly) {
        AffectedStation plain = SiteStory.station(channel);
        return new AffectedStation(
                plain.callSign(),
                plain.facilityId(),
                licensee,
                plain.community(),
                "LPT",
                channel,
                Relation.COCHANNEL,
                38,
                39.7,
                ContourKind.ESTIMATED,
                permitOnly);
    }

    @Test
    void noticesRecordedADaySlowCountOnlyOnceTheirTimeIsConfirmed() {
        story.behind(DAY).notifyDue().behind(Duration.ZERO);
        SentTime truly = SentTime.now(story.clock);
        assertThat(story.pass(Duration.ofHours(73)).reason()).isEqualTo(Reason.TIME_IN_DOUBT);
        assertThat(story.status().next()).isEqualTo(Step.NOTIFY);
        assertThat(story.status().earliestStart()).isNull();
        story.add(new Event.Notified(
                story.site().terms(),
                Stream.of(21, 22)
                        .map(SiteStory::station)
                        .map(Event.Addressee::of)
                        .toList(),
                "Engineer",
                "email",
                "",
                truly,
                false,
                List.of()));
        assertThat(story.status().earliestStart()).isEqualTo("2026-12-25T15:00:00Z");
    }

    @Test
    void failingThatTheyCountFromTheNextTimeThatAReceiverGives() {
        story.behind(DAY)
                .notifyDue()
                .behind(Duration.ZERO)
                .pass(Duration.ofHours(2))
                .measure()
                .pass(DAY)
                .register()
                .answer();
        assertThat(story.status().earliestStart()).isEqualTo("2026-12-25T17:05:00Z");
        assertThat(story.status().warnings())
                .anyMatch(warning -> warning.contains("clock was behind when the notice to K21AA, K22AA"));
        story.pass(Duration.ofDays(4)).answer().commence().power(40).consult().notifyDue();
        assertThat(story.ceases())
                .as("the notices of a planned change replace none on the air")
                .isNull();
    }

    @Test
    void aReceiverOrDatabaseAheadOfTheLaptopPutsEarlierNoticesInDoubt() {
        story.notifyDue().slow = DAY;
        assertThat(story.measure().status().earliestStart()).isEqualTo("2026-12-26T15:05:00Z");
        assertThat(story.pass(Duration.ofDays(2))
                        .power(40)
                        .consult()
                        .notifyDue()
                        .reason())
                .as("the clock has not been seen right since")
                .isEqualTo(Reason.TIME_IN_DOUBT);

        SiteStory other = new SiteStory().consult().notifyDue();
        other.add(new Event.Unanswered(
                "db", "Out of time.", true, List.of(), other.clock.instant().plus(DAY)));
        assertThat(other.status().earliestStart()).isEqualTo("2026-12-26T15:05:00Z");
    }

    @Test
    void fiveMinutesOrAReceiversStaleTimeChangeNothing() {
        story.notifyDue().slow = Duration.ofMinutes(5);
        assertThat(story.measure().status().earliestStart()).isEqualTo("2026-12-25T15:00:00Z");
        story.slow = DAY;
        assertThat(story.measure().status().earliestStart())
                .as("the clock was seen right after them")
                .isEqualTo("2026-12-25T15:00:00Z");

        SiteStory other = new SiteStory().consult().behind(DAY).notifyDue();
        other.slow = DAY.negated();
        assertThat(other.measure().reason()).isEqualTo(Reason.TIME_IN_DOUBT);
    }

    @Test
    void aClockThatTheWorkspaceSawGoBackCountsThoughNoEntryIsOlder() {
        Instant from = story.pass(Duration.ofDays(3)).clock.instant();
        assertThat(story.behind(DAY)
                        .add(new Event.ClockSetBack(from))
                        .notifyDue()
                        .reason())
                .isEqualTo(Reason.TIME_IN_DOUBT);
    }

    @Test
    void theStationsOfAMistakenHaatGoWhenItIsWithdrawnAfterBeingShared() {
        var far = new AffectedStation(
                "KFAR", "77", "Far TV", "", "DTV", 21, Relation.COCHANNEL, 43, 43.7, ContourKind.ESTIMATED);
        story.consult(420.0).list(LocalDate.of(2026, 12, 1), SiteStory.station(21), far);
        SiteStory crew = story.crew();
        assertThat(crew.site().notification().due()).contains(far);
        assertThat(crew.takeFrom(story.withdrawLast(Event.Consulted.class))
                        .site()
                        .notification()
                        .due())
                .extracting(AffectedStation::callSign)
                .containsExactly("K21AA", "K22AA");
    }

    @Test
    void aPermitIsAdvisedAndBlocksNothingUntilTheDataIsThirtyDaysOld() {
        story.measure()
                .list(LocalDate.of(2026, 12, 1), SiteStory.station(21), station(22, "", true))
                .notice(21);
        assertThat(story.site().notification().due())
                .extracting(AffectedStation::callSign)
                .containsExactly("K22AA");
        assertThat(story.status().warnings())
                .anyMatch(warning -> warning.contains("construction permit is listed for K22AA"));
        story.pass(Duration.ofDays(4)).register().answer();
        assertThat(story.reason()).isNull();
        story.commence().pass(Duration.ofDays(6)).answer();
        assertThat(story.reason()).isEqualTo(Reason.NOTICE_DUE);
        assertThat(story.ceases()).isNull();
    }

    @Test
    void aLicenseThatAnotherWorkspaceKnowsOfOutranksOurPermit() {
        SiteStory crew = story.crew().list(LocalDate.of(2026, 12, 20), station(21, "", true), station(22, "", true));
        assertThat(crew.reason()).isEqualTo(Reason.NOTICE_DUE);
    }

    @Test
    void aStationOrLicenseeThatTurnsUpAfterTheStartIsDueButStopsNothing() {
        story.notifyDue().list(LocalDate.of(2026, 12, 20), SiteStory.station(21), station(22, "New owner", null));
        assertThat(story.site().notification().duties())
                .extracting(NoticeStatus.Duty::formerLicensee)
                .containsExactly(null, "Licensee 22");
        assertThat(story.reason()).isEqualTo(Reason.NOTICE_DUE);
        story.notifyDue().pass(Duration.ofDays(4)).measure().register().answer().commence();
        story.list(
                LocalDate.of(2026, 12, 24),
                station(21, "Another", null),
                station(22, "Third", null),
                SiteStory.station(23));
        assertThat(story.site().notification().due())
                .extracting(AffectedStation::callSign)
                .containsExactly("K23AA");
        assertThat(story.ceases()).isNull();
    }

    @Test
    void aSecondNoticeRestartsTheDaysForAStartButNotForTheRadioOnTheAir() {
        story.clear().commence().notice(21);
        assertThat(story.reason()).isEqualTo(Reason.FOUR_DAYS);
        assertThat(story.ceases()).isNull();
        assertThat(story.bounce(21).ceases())
                .as("both may have gone to the bad address")
                .isEqualTo(Reason.NOTICE_LOST);
        assertThat(story.notice(21).verdict().toString()).contains("notice to K21AA that is no longer valid");
    }

    @Test
    void aBounceReachesTheRoundInWhichTheStationWasLastTold() {
        story.clear().commence().power(40).consult().notice(21).bounce(22);
        assertThat(story.verdict().toString()).contains("notice to K22AA that is no longer valid");
    }

    @Test
    void aWithdrawnCheckStopsTheRadioAndACourtesyNoticeDoesNot() {
        SiteStory high = new SiteStory().clear().commence().withdrawLast(Event.Consulted.class);
        assertThat(high.ceases()).isEqualTo(Reason.NOT_CONSULTED);

        var low = new SiteStory(100);
        Plan plan = low.site().plan();
        low.add(new Event.Changed(
                        new Plan(
                                plan.position(),
                                20,
                                plan.emission(),
                                plan.radio(),
                                plan.owner(),
                                plan.contact(),
                                plan.antenna(),
                                null,
                                null,
                                true),
                        false))
                .clear()
                .commence()
                .bounce(21);
        assertThat(low.reason()).isEqualTo(Reason.NOTICE_DUE);
        assertThat(low.ceases()).isNull();
    }

    @Test
    void aRequestForOperatingTimesIsOpenUntilItIsAnswered() {
        var station = Event.Addressee.of(SiteStory.station(21));
        SentTime now = SentTime.now(story.clock);
        assertThat(story.add(new Event.Replied(station, "Engineer", "", now, false))
                        .site()
                        .notification()
                        .openRequests())
                .isEmpty();
        assertThat(story.add(new Event.Replied(station, "Engineer", "", now, true))
                        .site()
                        .notification()
                        .openRequests())
                .hasSize(1);
        assertThat(story.add(new Event.TimesSent(station, "Engineer", "email", "Always", now, List.of()))
                        .site()
                        .notification()
                        .openRequests())
                .isEmpty();
    }

    @Test
    void aCheckMadeWhileLettersWaitedServesTheNextRound() {
        story.add(new Event.Drafted(
                story.site().terms(), List.of(Event.Addressee.of(SiteStory.station(21))), "letters", List.of()));
        assertThat(story.site().notification().written()).containsExactly(SiteStory.station(21));
        assertThat(story.power(40).consult().notice(21).reason()).isEqualTo(Reason.NOTICE_AGAIN);
    }

    @Test
    void aListForALesserInstallationIsNoList() {
        story.measure();
        Survey sure = story.site().survey().orElseThrow();
        assertThat(story.measureAt(SiteStory.START, 50)
                        .append(new Event.Surveyed(sure))
                        .site()
                        .notification()
                        .stationList())
                .isPresent();
        assertThat(story.measureAt(SiteStory.START, 51)
                        .append(new Event.Surveyed(sure))
                        .reason())
                .isEqualTo(Reason.STATIONS_UNKNOWN);
        assertThat(story.measure()
                        .channels(21, 23)
                        .append(new Event.Surveyed(sure))
                        .reason())
                .isEqualTo(Reason.STATIONS_UNKNOWN);
        assertThat(story.channels(21).append(new Event.Surveyed(sure)).reason()).isEqualTo(Reason.NOTICE_DUE);
    }

    @Test
    void aCheckThatCoveredTheNoticesServesAsLongAsTheyDo() {
        story.moveTo(SiteStory.north(90)).notifyDue().moveTo(SiteStory.north(180));
        assertThat(story.reason()).isEqualTo(Reason.FOUR_DAYS);
        assertThat(new SiteStory().consult().power(40).notifyDue().reason()).isEqualTo(Reason.NOT_CONSULTED);
    }

    @Test
    void aLetterIsForWhoeverHeldTheLicenseWhenItWasWritten() {
        story.add(new Event.Drafted(
                        story.site().terms(), List.of(Event.Addressee.of(SiteStory.station(21))), "letters", List.of()))
                .list(LocalDate.of(2026, 12, 20), station(21, "New owner", null))
                .notice(21);
        assertThat(story.reason()).isEqualTo(Reason.NOTICE_DUE);
    }

    @Test
    void aStationThatAnotherWorkspaceListedStaysWhileItIsInReach() {
        SiteStory crew = story.channels(21, 30).crew().channels(21).list(LocalDate.of(2026, 12, 1));
        assertThat(crew.site().notification().due()).containsExactly(SiteStory.station(21));
    }

    @Test
    void anotherLicenseeIsDueANoticeUnlessTheDataIsOlder() {
        story.notifyDue().list(LocalDate.of(2026, 11, 30), SiteStory.station(21), station(22, "Old owner", null));
        assertThat(story.site().notification().due()).isEmpty();
        story.list(LocalDate.of(2026, 12, 1), SiteStory.station(21), station(22, "New owner", null));
        assertThat(story.site().notification().due())
                .extracting(AffectedStation::licensee)
                .containsExactly("New owner");
    }
}
