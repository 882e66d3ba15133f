package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;
import static ridgeline.testing.SiteStory.north;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import ridgeline.site.history.Event;
import ridgeline.site.text.Timeline;
import ridgeline.stations.AffectedStation;
import ridgeline.testing.SiteStory;

/** Which steps a change reopens. The story starts at 320 m HAAT and 36 dBm, on channels 21 and 22. */
class ChangesTest {
    private static final String[] NEW_NOTICE = {"database-not-consulted", "notice-due"};

    private final SiteStory story = new SiteStory().clear().commence();

    @Test
    void aDeclaredMoveOfAnyDistanceNeedsANewMeasurementAndRegistration() {
        assertThat(story.moveTo(north(0.5)).blockers()).containsExactly("not-measured", "registration-due");
        assertThat(story.measure().blockers()).containsExactly("registration-due");
        assertThat(story.register().answer().blockers()).isEmpty();
        assertThat(story.add(new Event.Changed(story.site().plan(), true)).blockers())
                .containsExactly("not-measured", "registration-due");
    }

    @Test
    void movingBackDoesNotBringBackTheOldMeasurement() {
        assertThat(story.moveTo(north(10)).moveTo(SiteStory.START).blockers())
                .containsExactly("not-measured", "registration-due");
    }

    @Test
    void aNewMeasurementIsRegisteredAgainPastFiftyMeters() {
        assertThat(story.measureAt(north(49)).blockers()).isEmpty();
        assertThat(story.measureAt(north(51)).blockers()).containsExactly("registration-due");
    }

    @Test
    void aMoveNeedsNewNoticePastOneHundredMeters() {
        assertThat(story.moveTo(north(99)).blockers()).doesNotContain(NEW_NOTICE);
        assertThat(story.moveTo(north(101)).blockers()).contains(NEW_NOTICE);
    }

    @Test
    void twoMovesOfSixtyMetersCountTogether() {
        assertThat(story.moveTo(north(60))
                        .measure()
                        .register()
                        .answer()
                        .commence()
                        .blockers())
                .isEmpty();
        assertThat(story.moveTo(north(120)).blockers()).contains(NEW_NOTICE);
    }

    @Test
    void aMeasuredPositionFarFromTheNotifiedOneIsSuchAMove() {
        assertThat(story.measureAt(north(101)).blockers()).contains(NEW_NOTICE);
    }

    @Test
    void anyRiseInPowerNeedsANewCheckNoticeToAllAndFourMoreDays() {
        assertThat(story.power(36.1).blockers()).containsExactly(NEW_NOTICE);
        assertThat(story.consult().notice(21).site().notification().due())
                .extracting(AffectedStation::callSign)
                .containsExactly("K22AA");
        assertThat(story.notice(22).blockers()).containsExactly("waiting-period");
        assertThat(story.pass(Duration.ofDays(4)).answer().blockers()).isEmpty();
    }

    @Test
    void lessPowerAndAReturnToWhatWasNotifiedNeedNothing() {
        assertThat(story.power(30).blockers()).isEmpty();
        assertThat(story.power(36).blockers()).isEmpty();
    }

    @Test
    void aCheckFromBeforeTheLastNoticesDoesNotServeForARise() {
        assertThat(new SiteStory().consult().power(30).notifyDue().power(36).blockers())
                .contains(NEW_NOTICE);
    }

    @Test
    void moreHeightWithinOneRowNeedsOnlyARegistration() {
        assertThat(story.height(49).blockers()).containsExactly("registration-due");
    }

    @Test
    void moreHeightIntoTheNextRowNeedsNotice() {
        assertThat(story.height(50).blockers())
                .containsExactly("database-not-consulted", "notice-due", "registration-due");
    }

    @Test
    void aRiseThroughTwoHundredAndFiftyMetersNeedsNotice() {
        SiteStory low = new SiteStory(220).measure().register().answer();
        assertThat(low.blockers()).isEmpty();
        assertThat(low.height(30).blockers()).containsExactly("registration-due");
        assertThat(low.height(30.1).blockers()).contains(NEW_NOTICE);
    }

    @Test
    void anAddedChannelNeedsNoticeOnlyToTheStationsThatItAdds() {
        assertThat(story.channels(21, 22, 30).blockers()).containsExactly("notice-due");
        assertThat(story.site().notification().due())
                .extracting(AffectedStation::callSign)
                .containsExactly("K30AA");
        assertThat(story.notifyDue().blockers()).containsExactly("waiting-period");
    }

    @Test
    void aReplacedRadioIsMeasuredAndRegisteredButANewContactOnlyRegistered() {
        assertThat(story.phone("435-555-0199").blockers()).containsExactly("registration-due");
        assertThat(story.serial("SN-2").blockers()).containsExactly("not-measured", "registration-due");
    }

    @Test
    void theRunningInstallationShowsUntilTheChangeIsCarriedOut() {
        assertThat(story.pass(Duration.ofHours(3)).status().summary())
                .isEqualTo("in service, channels checked 3 hours ago");
        assertThat(story.moveTo(north(500)).status().summary())
                .isEqualTo("in service; the change is waiting: needs the database check");
        assertThat(story.status().running().commenced().plan().position()).isEqualTo(SiteStory.START);
        assertThat(story.measure().status().inService()).isFalse();
    }

    @Test
    void aSiteBroughtBackIntoServiceIsMeasuredAfresh() {
        assertThat(story.add(new Event.Retired("Mast sold")).blockers()).containsExactly("out-of-service");
        assertThat(story.status().inService()).isFalse();
        assertThat(story.power(36).blockers()).containsExactly("not-measured", "registration-due");
    }

    @Test
    void aWithdrawnChangeCostsNothingAndStaysInTheHistory() {
        assertThat(story.moveTo(north(5000)).withdrawLast(Event.Changed.class).blockers())
                .isEmpty();
        assertThat(Timeline.of(story.site().history()))
                .filteredOn(Timeline.Line::withdrawn)
                .singleElement()
                .extracting(Timeline.Line::text)
                .asString()
                .contains("moved 5000 m");
    }

    @Test
    void withdrawingAMeasurementOfTheWrongSiteRestoresTheRegisteredPosition() {
        assertThat(story.measureAt(north(8000))
                        .withdrawLast(Event.Measured.class)
                        .blockers())
                .isEmpty();
        assertThat(story.site().position()).isEqualTo(SiteStory.START);
    }

    @Test
    void theCostNamesEachStepThatIsReopened() {
        Site before = story.site();
        assertThat(ChangeCost.of(before, story.power(30).site(), story.clock).lines())
                .containsExactly("No new measurement, registration or notice.");
        assertThat(ChangeCost.of(before, story.moveTo(north(150)).site(), story.clock))
                .isEqualTo(new ChangeCost(true, true, true, List.of("K21AA", "K22AA"), false, List.of()));
    }

    @Test
    void withdrawingAMoveThatWasMeasuredDoesNotBringBackTheOldPosition() {
        assertThat(story.moveTo(north(500))
                        .measure()
                        .withdrawLast(Event.Changed.class)
                        .blockers())
                .contains("not-measured");
    }

    @Test
    void aRetiredSiteKeepsItsPlaceAndHaatAndComesBackUnmeasured() {
        var story = new SiteStory(100).measureAt(SiteStory.north(12)).register();
        story.append(new Event.Retired("")).append(new Event.Retired("From another laptop"));
        assertThat(story.site().position()).isEqualTo(SiteStory.north(12));
        assertThat(story.site().haatM()).contains(120.0);
        assertThat(story.site().registration().current()).isEmpty();
        assertThat(story.power(30).site().position()).isEqualTo(SiteStory.START);
        assertThat(story.blockers()).containsExactly("not-measured", "registration-due");
    }
}
