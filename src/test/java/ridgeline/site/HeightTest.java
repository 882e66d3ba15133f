package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import ridgeline.rules.Emission;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.Plan;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.site.text.Reason;
import ridgeline.site.text.Timeline;
import ridgeline.testing.SiteStory;

/** Whose HAAT decides, and what a correction does to the radio on the air. */
class HeightTest {
    @Test
    void theDatabasesLowerFigureDecidesForTheAntennaThatItWasGivenFor() {
        var story = new SiteStory(483);
        assertThat(story.reason()).isEqualTo(Reason.OVER_500_M);
        assertThat(story.status().blockers().get(0).message()).contains("lower the antenna by 3 m");
        assertThat(story.consult(490.0).blockers()).doesNotContain("height-limit", "database-not-consulted");
        assertThat(story.measureAt(SiteStory.north(49)).site().haatM()).contains(490.0);
        assertThat(story.height(15).site().haatM()).contains(485.0);
        assertThat(story.height(21).site().haatM()).contains(504.0);
        assertThat(story.height(20).measureAt(SiteStory.north(51)).site().haatM())
                .contains(503.0);
    }

    @Test
    void aTypedFigureFarBelowOursDecidesOnlyOnceItIsConfirmed() {
        var story = new SiteStory(290);
        assertThat(story.consult(249.9).site().haatM()).contains(310.0);
        assertThat(story.status().warnings()).anyMatch(warning -> warning.contains("is not used yet"));
        assertThat(story.add(story.site().consultation("Ticket 7", 249.9, null, List.of(), true))
                        .site()
                        .haatM())
                .contains(249.9);
        assertThat(story.status().warnings())
                .anyMatch(warning -> warning.contains("recommend that you notify"))
                .noneMatch(warning -> warning.contains("is not used yet"));
        assertThat(new SiteStory(290).consult(250.0).site().haatM()).contains(250.0);
    }

    @Test
    void aPracticeDatabaseLowersNoRealSite() {
        var story = new SiteStory();
        var practice = new Availability("db", story.clock.instant(), List.of(), null, null, null, null, true);
        assertThat(story.add(story.site().consultation("Practice", 300.0, practice, List.of(), false))
                        .site()
                        .haatM())
                .contains(320.0);
        assertThat(story.add(story.site().consultation("Practice", 330.0, practice, List.of(), false))
                        .site()
                        .haatM())
                .contains(330.0);
    }

    @Test
    void aFigureInAnAnswerIsRecordedOnlyIfItChangesTheHaat() {
        SiteStory story = new SiteStory(100).measure().register().answer().commence();
        RegistrationDetails onAir = story.site().particulars().orElseThrow();
        Site site = story.height(40).site();
        assertThat(site.databaseHaat(onAir, 120.05, "", null, List.of())).isEmpty();
        assertThat(site.databaseHaat(onAir, 110.0, "", null, List.of())).isPresent();
        assertThat(story.add(site.databaseHaat(onAir, 130.0, "", null, List.of())
                                .orElseThrow())
                        .site()
                        .haatM())
                .contains(150.0);
    }

    @Test
    void aMastThatWasAlwaysTallerStopsTheRadioUntilTheStationsAreNotified() {
        SiteStory story =
                new SiteStory(240).height(3).measure().register().answer().commence();
        assertThat(story.height(30).ceases()).as("only a plan").isNull();
        assertThat(story.already(30).ceases()).isEqualTo(Reason.OUTGREW_NOTICES);
        assertThat(story.planOnAir().aglM()).isEqualTo(30);
        assertThat(story.consult()
                        .notifyDue()
                        .pass(Duration.ofDays(4))
                        .register()
                        .answer()
                        .commence()
                        .ceases())
                .isNull();
    }

    @Test
    void aCorrectionCarriesOutNothingThatWasOnlyPlanned() {
        SiteStory story = new SiteStory(0)
                .measure()
                .register()
                .answer()
                .commence()
                .power(40)
                .phone("435-555-0199")
                .already(25);
        assertThat(story.ceases()).isEqualTo(Reason.NOT_REGISTERED_AS_IS);
        assertThat(story.register().answer().granted()).isEqualTo(Map.of(21, 36.0, 22, 36.0));
    }

    @Test
    void aCorrectedSerialNumberKeepsTheMeasurementAndACorrectedPositionIsAMove() {
        SiteStory story = new SiteStory(0).measure().register().answer().commence();
        story.add(new Event.Changed(new SiteStory().serial("SN-2").site().plan(), false, true));
        assertThat(story.blockers()).containsExactly("registration-due");
        assertThat(story.ceases()).isEqualTo(Reason.NOT_REGISTERED_AS_IS);
        assertThat(story.register().answer().ceases()).isNull();
        story.moveTo(SiteStory.north(500));
        assertThat(story.add(new Event.Changed(story.site().plan(), false, true))
                        .ceases())
                .isEqualTo(Reason.MOVED);
        assertThat(story.measure()
                        .register()
                        .answer()
                        .commence()
                        .add(new Event.Retired(""))
                        .ceases())
                .isEqualTo(Reason.NOT_STARTED);
    }

    @ParameterizedTest
    @CsvSource({
        "80.9, ''",
        "81, 106 m",
        "131, 106 m",
        "131.1, ''",
        "224.9, ''",
        "225, may notify anyway",
        "250, may notify anyway",
        "275, 250 m",
        "275.1, ''",
        "474.9, ''",
        "475, 500 m",
        "525, 500 m",
        "525.1, ''"
    })
    void aHaatWithinTwentyFiveMetersOfALimitIsPointedOut(double haatM, String words) {
        assertThat(PlanLimits.doubts(haatM))
                .hasSize(words.isEmpty() ? 0 : 1)
                .allMatch(doubt -> doubt.contains(words) && doubt.contains("anyway") == words.contains("anyway"));
    }

    @Test
    void moreThanTheCommonLimitsNeedsALessCongestedArea() {
        assertThat(PlanLimits.needsLessCongested(250, Emission.of(36, List.of())))
                .isEmpty();
        assertThat(PlanLimits.needsLessCongested(250.1, Emission.of(36, List.of())))
                .isPresent();
        assertThat(PlanLimits.needsLessCongested(250, Emission.of(36.1, List.of())))
                .isPresent();
    }

    @Test
    void aCorrectionLeavesAPlannedChangeAPlanAndTheHistorySaysSo() {
        SiteStory story = new SiteStory(0)
                .measure()
                .register()
                .answer()
                .commence()
                .power(30)
                .already(25);
        Plan onAir = story.planOnAir();
        assertThat(List.of(onAir.aglM(), onAir.emission().eirpDbm())).containsExactly(25.0, 36.0);
        assertThat(Timeline.of(story.site().history()))
                .extracting(Timeline.Line::text)
                .contains(
                        "Changed: now 30 dBm EIRP.", "Corrected to match the installed radio: now 25 m above ground.");
    }
}
