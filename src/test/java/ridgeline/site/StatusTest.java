package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.geo.Position;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Survey;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Timeline;
import ridgeline.stations.AffectedStation;
import ridgeline.stations.StationList;
import ridgeline.testing.SiteStory;

class StatusTest {
    private final SiteStory story = new SiteStory();

    @Test
    void eachStepRemovesItsBlocker() {
        assertThat(story.blockers())
                .containsExactly("database-not-consulted", "notice-due", "not-measured", "registration-due");
        assertThat(story.consult().notifyDue().blockers())
                .containsExactly("waiting-period", "not-measured", "registration-due");
        assertThat(story.measure().register().blockers()).containsExactly("waiting-period", "no-channel");
        assertThat(story.answer().status().summary()).isEqualTo("may start Friday 08:00");
        assertThat(story.pass(Duration.ofDays(4).minusSeconds(1)).answer().blockers())
                .containsExactly("waiting-period");
        assertThat(story.pass(Duration.ofSeconds(1)).status().cleared()).isTrue();
    }

    @Test
    void theFourDaysRunFromTheLastNotice() {
        story.consult().notice(21).pass(Duration.ofDays(3));
        assertThat(story.status().earliestStart()).isNull();
        assertThat(story.notice(22).status().earliestStart()).isEqualTo("2026-12-28T15:00:00Z");
    }

    @Test
    void aBouncedOrWithdrawnNoticeIsDueAgain() {
        story.clear().add(new Event.Bounced(List.of(Event.Addressee.of(SiteStory.station(21))), "No such user"));
        assertThat(story.blockers()).containsExactly("notice-due");
        assertThat(story.notifyDue().withdrawLast(Event.Notified.class).blockers())
                .containsExactly("notice-due");
    }

    @Test
    void aLetterWrittenBeforeARiseIsNoNoticeOfTheRise() {
        story.consult()
                .add(new Event.Drafted(
                        story.site().terms(),
                        List.of(Event.Addressee.of(SiteStory.station(21))),
                        "letters",
                        List.of()));
        assertThat(story.power(40).consult().notice(21).site().notification().due())
                .hasSize(2);
        assertThat(story.notifyDue().blockers()).doesNotContain("notice-due", "database-not-consulted");
    }

    @Test
    void anUnknownStationListIsNeverAnEmptyOne() {
        Survey survey = story.clear().site().survey().orElseThrow();
        story.append(new Event.Surveyed(new Survey(
                survey.position(),
                survey.aglM(),
                survey.haat(),
                new Survey.Search(survey.search().criteria(), null, null, "No data for Nevada."))));
        assertThat(story.status().blockers()).singleElement().asString().contains("No data for Nevada.");
    }

    @Test
    void figuresForAnotherHeightDecideNothing() {
        Plan taller = new SiteStory().height(25).site().plan();
        assertThat(story.clear().append(new Event.Changed(taller, false)).blockers())
                .contains("haat-unknown");
    }

    @Test
    void theDatabasesHaatDecidesAndAHigherOneFollowsTheMast() {
        SiteStory low = new SiteStory(220);
        assertThat(low.consult(230.0).site().haatM()).contains(230.0);
        assertThat(low.consult(255.0).blockers()).contains("notice-due").doesNotContain("database-not-consulted");
        assertThat(low.height(16).consult().site().haatM()).contains(251.0);
    }

    @Test
    void anAnswerClearsForSixtyMinutesAndNotWhenTheClockGoesBack() {
        story.clear();
        assertThat(story.pass(Duration.ofSeconds(3599)).blockers()).isEmpty();
        assertThat(story.pass(Duration.ofSeconds(1)).blockers()).containsExactly("no-channel");
        assertThat(story.answer().pass(Duration.ofSeconds(-1)).blockers()).containsExactly("no-channel");
    }

    @Test
    void anAnswerClearsOnlyWithinItsScheduleAndItsOwnLimits() {
        story.clear().answer(List.of(21, 22), 36, Duration.ofMinutes(10));
        assertThat(story.status().clearedUntil())
                .isEqualTo(story.clock.instant().plusSeconds(600));
        assertThat(story.pass(Duration.ofMinutes(10)).blockers()).containsExactly("no-channel");
        Availability open = SiteStory.offer(story.clock.instant(), List.of(21, 22), 36, Duration.ofDays(1));
        assertThat(story.answer(new Availability("db", open.askedAt(), open.schedule(), null, null, 6e6, null, false))
                        .blockers())
                .containsExactly("no-channel");
        assertThat(story.answer(new Availability("db", open.askedAt(), open.schedule(), 60L, null, null, null, false))
                        .blockers())
                .isEmpty();
        assertThat(story.pass(Duration.ofSeconds(60)).blockers()).containsExactly("no-channel");
    }

    @Test
    void whenLessIsOfferedItSaysWhatWouldWork() {
        story.clear();
        assertThat(story.answer(List.of(21, 22), 32, Duration.ofDays(1))
                        .status()
                        .blockers())
                .singleElement()
                .asString()
                .contains("lower the power to 32 dBm");
        assertThat(story.answer(List.of(21, 30), 36, Duration.ofDays(1))
                        .status()
                        .blockers())
                .singleElement()
                .asString()
                .contains("not offer channel 22", "channels 21, 30");
        assertThat(story.answer(List.of(), 36, Duration.ofDays(1)).status().blockers())
                .singleElement()
                .asString()
                .contains("no channel is available here");
    }

    @Test
    void anErrorFromTheDatabaseOvertakesItsAnswerButALostNetworkDoesNot() {
        assertThat(story.clear()
                        .add(new Event.Unanswered("db", "No network.", false, List.of()))
                        .blockers())
                .isEmpty();
        assertThat(story.add(new Event.Unanswered("db", "Not understood.", true, List.of()))
                        .blockers())
                .containsExactly("no-channel");
    }

    @Test
    void registrationWaitsForTheNoticesButNotForTheFourDays() {
        assertThatThrownBy(() -> story.consult().measure().site().registrationForm(story.clock))
                .isInstanceOf(StepRefused.class)
                .hasMessageContaining("15.709(g)(1)(ii)(B)");
        assertThat(story.notifyDue().site().registrationForm(story.clock).notices())
                .hasSize(2);
    }

    @Test
    void neitherATypedNorAnImportedPositionCanBeRegistered() {
        SiteStory low = new SiteStory(0);
        assertThatThrownBy(() -> low.site().registrationForm(low.clock))
                .hasMessageContaining("a typed position cannot be registered");
        low.importing(true).measure();
        assertThatThrownBy(() -> low.site().registrationForm(low.clock))
                .hasMessageContaining("an imported position cannot be registered");
        assertThat(low.register().answer().blockers()).containsExactly("no-channel");
        assertThatThrownBy(() -> low.site().registrationForm(low.clock))
                .hasMessageContaining("an imported position cannot be registered");
        assertThat(RegistrationForm.class.getConstructors()).isEmpty();
    }

    @Test
    void aQueuedRegistrationClearsNothingAndLapsesWhenTheSiteChanges() {
        SiteStory low = new SiteStory(0).measure();
        low.add(new Event.Queued(low.site().particulars().orElseThrow(), "db", "Ana", List.of()));
        assertThat(low.status().summary()).isEqualTo("registration in the outbox");
        assertThat(low.height(21).site().registration().outbox()).isEmpty();
    }

    @Test
    void aStationThatOnlyAnotherWorkspaceKnowsStaysDue() {
        Survey ours = story.site().survey().orElseThrow();
        var theirs = new StationList(List.of(SiteStory.station(20)), LocalDate.of(2026, 12, 2), List.of());
        story.importing(true)
                .append(new Event.Surveyed(new Survey(
                        ours.position(),
                        ours.aglM(),
                        ours.haat(),
                        new Survey.Search(ours.search().criteria(), theirs, null, null))));
        assertThat(story.importing(false)
                        .measureAt(SiteStory.north(3))
                        .site()
                        .notification()
                        .due())
                .extracting(AffectedStation::callSign)
                .containsExactly("K21AA", "K22AA", "K20AA");
    }

    @ParameterizedTest(name = "{0} m HAAT, {1} m mast, {2} dBm on {3}: {5}")
    @CsvSource({
        "500, 30, 42, 21, , ''", "500.1, 30, 36, 21, , height-limit", "250, 30, 36, 36, , ''",
                "250.1, 30, 36, 36, , height-limit", "251, 30, 36, 40, , height-limit",
        "100, 30, 42.1, 21, , power-limit", "100, 30, 36.1, 36, , power-limit", "100, 30, 17, 37, , power-limit",
                "100, 30, 40, 40, , ''", "100, 30, 41, 40, , power-limit",
        "100, 10, 16, 21, , ''", "100, 10.1, 16, 21, , height-limit", "100, 11, 20, 21 22, , height-limit",
                "100, 11, 20, 21 23, , ''", "100, 11, 20, 13 14, , ''",
        "106, 30, 36, 21, 16, ''", "106.1, 30, 36, 21, 16, height-limit", "100, 30, 36, 13, 16, channel-not-permitted",
                "100, 30, 36, 38, , channel-not-permitted"
    })
    void theLimitsOnHeightPowerAndChannelHold(
            double haatM, double aglM, double eirpDbm, String channels, Double mode1, String code) {
        var emission = new Emission(eirpDbm, Channels.parse(channels), mode1, false, false);
        assertThat(new PlanLimits(SiteStory.START, aglM, haatM, emission)
                        .broken().stream()
                                .map(blocker -> blocker.code().label())
                                .collect(Collectors.joining()))
                .isEqualTo(code);
    }

    @Test
    void channelSeventeenIsClosedInHawaiiAlone() {
        assertThat(new PlanLimits(new Position(22.05, -159.5), 30, 50, Emission.of(36, List.of(17))).broken())
                .singleElement()
                .asString()
                .contains("Hawaii");
        assertThat(new PlanLimits(SiteStory.START, 30, 50, Emission.of(36, List.of(17))).broken())
                .isEmpty();
    }

    @Test
    void aPracticeDatabasesCheckClearsNoRealSiteAndErasesNoOperatorsHaat() {
        Availability offer = SiteStory.offer(story.clock.instant(), List.of(21), 36, Duration.ofDays(1));
        var practice = new Availability("db", offer.askedAt(), offer.schedule(), null, null, null, null, true);
        story.add(story.site().consultation("Practice", 320.0, practice, List.of(), false))
                .notifyDue()
                .pass(Duration.ofDays(4))
                .measure()
                .register();
        assertThat(story.answer().blockers()).containsExactly("database-not-consulted");
        story.consult(330.0).add(story.site().consultation("Practice", 320.0, practice, List.of(), false));
        assertThat(story.site().haatM()).contains(330.0);
    }

    @Test
    void aLongRunOfRechecksIsFoldedToItsEnds() {
        story.clear().commence();
        int before = Timeline.folded(story.site().history()).size();
        IntStream.range(0, 50).forEach(hour -> story.pass(Duration.ofHours(1)).answer());
        assertThat(Timeline.folded(story.site().history()))
                .hasSize(before + 2)
                .last()
                .extracting(Timeline.Line::text)
                .asString()
                .contains("48 more re-checks", "channels 14-36");
    }

    @Test
    void aStationThatOnlyAnotherWorkspaceKnowsOutlastsChangesThatLeaveItInReach() {
        Survey ours = story.site().survey().orElseThrow();
        var theirs = new StationList(List.of(SiteStory.station(22)), LocalDate.of(2026, 12, 2), List.of());
        var survey = new Event.Surveyed(new Survey(
                ours.position(),
                ours.aglM(),
                ours.haat(),
                new Survey.Search(ours.search().criteria(), theirs, null, null)));
        List<UnaryOperator<SiteStory>> keeping =
                List.of(s -> s.serial("SN-2"), s -> s.height(90), s -> s.power(40), s -> s.moveTo(SiteStory.north(99)));
        List<UnaryOperator<SiteStory>> dropping =
                List.of(s -> s.power(30), s -> s.channels(30), s -> s.moveTo(SiteStory.north(101)));
        Function<UnaryOperator<SiteStory>, Boolean> stillDue = change -> {
            SiteStory crew =
                    change.apply(new SiteStory().importing(true).append(survey).importing(false));
            Survey own = crew.site().survey().orElseThrow();
            var none = new StationList(List.of(), LocalDate.of(2026, 12, 1), List.of());
            crew.append(new Event.Surveyed(new Survey(
                    own.position(),
                    own.aglM(),
                    own.haat(),
                    new Survey.Search(own.search().criteria(), none, null, null))));
            return !crew.site().notification().due().isEmpty();
        };
        assertThat(keeping.stream().map(stillDue)).containsOnly(true);
        assertThat(dropping.stream().map(stillDue)).containsOnly(false);
    }

    @Test
    void aDatabasesHaatThatAMoveLeavesBehindIsMentioned() {
        SiteStory low = new SiteStory(180).consult(255.0).measureAt(SiteStory.north(113));
        assertThat(low.blockers()).doesNotContain("notice-due");
        assertThat(low.status().warnings()).anyMatch(warning -> warning.contains("255 m at 113 m from here"));
        assertThat(low.consult(210.0).status().warnings()).noneMatch(warning -> warning.contains("from here"));
    }

    @Test
    void eachWayToLoseARegistrationIsNamed() {
        SiteStory low = new SiteStory(0).measure().register();
        assertThat(low.withdrawLast(Event.Measured.class).site().registration().outdated())
                .contains("its measurement has been withdrawn");
        assertThat(low.moveTo(SiteStory.north(5)).site().registration().outdated())
                .contains("the radio has been moved or replaced");
        assertThat(low.measure().crew().reason()).isEqualTo(Reason.MEASURED_ELSEWHERE);
        assertThat(low.phone("").reason()).isEqualTo(Reason.FIELDS_MISSING);
        assertThat(low.power(16).status().blockers().get(0).message()).endsWith("if you meant watts, write 16W.");
    }

    @Test
    void theStatusSaysWhatARadioOnTheAirMustGiveUpHoweverOldTheAnswer() {
        SiteStory low = new SiteStory(0).measure().register().answer().commence();
        assertThat(low.status().warnings()).isEmpty();
        low.add(new Event.Pushed(List.of(21, 22), 20.0, ""));
        assertThat(low.status().channelRefusal().orElseThrow())
                .contains("lower the power to 20 dBm and the antenna to 10 m");
        assertThat(low.pass(Duration.ofDays(1)).status().warnings())
                .singleElement()
                .asString()
                .contains("Stop using channel 22. Lower channel 21 to 20 dBm.");
    }

    @Test
    void aRadioThatMovedWhileOnTheAirIsToldNotToTransmitUntilItCommencesAgain() {
        SiteStory low =
                new SiteStory(0).measure().register().answer().commence().add(new Event.Displaced("It moved."));
        assertThat(low.status().warnings())
                .singleElement()
                .asString()
                .startsWith("The radio must not transmit. It moved.");
        assertThat(low.measure().register().answer().commence().status().warnings())
                .isEmpty();
    }
}
