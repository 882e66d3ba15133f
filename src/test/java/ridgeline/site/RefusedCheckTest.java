package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import ridgeline.site.history.Event;
import ridgeline.site.history.Keeper;
import ridgeline.site.text.Reason;
import ridgeline.testing.SiteStory;

/** An operator's no to the check of 15.709(g)(1)(ii)(A). */
class RefusedCheckTest {
    private static SiteStory refused(SiteStory story) {
        return story.add(story.site()
                .consultation("Not a less congested area", null, null, List.of(), false)
                .asRefusal());
    }

    @Test
    void aNoUndoesAnEarlierYesUntilThereIsAnother() {
        SiteStory story = new SiteStory().clear();
        assertThat(story.blockers()).isEmpty();
        assertThat(refused(story).reason()).isEqualTo(Reason.CHECK_REFUSED);
        assertThat(story.status().summary()).isEqualTo("the database's operator said no");
        assertThat(story.power(30).reason())
                .as("less power, on the yes from before the no")
                .isEqualTo(Reason.CHECK_REFUSED);
        assertThat(story.consult().blockers()).isEmpty();
    }

    @Test
    void aNoToWhatIsOnTheAirStopsItAndWithdrawingItUndoesThat() {
        SiteStory story = refused(new SiteStory().clear().commence());
        assertThat(story.ceases()).isEqualTo(Reason.CHECK_REFUSED);
        assertThat(story.withdrawLast(Event.Consulted.class).ceases()).isNull();
    }

    @Test
    void aNoToAPlannedIncreaseStopsNoRadio() {
        SiteStory story = refused(new SiteStory().clear().commence().power(40));
        assertThat(story.reason()).isEqualTo(Reason.CHECK_REFUSED);
        assertThat(story.ceases()).isNull();
    }

    @Test
    void atALowSiteItHoldsOnlyForWhatWasRefused() {
        SiteStory story = refused(new SiteStory(0).measure().register().answer());
        assertThat(story.reason()).isEqualTo(Reason.CHECK_REFUSED);
        assertThat(story.power(30).blockers()).isEmpty();
    }

    @Test
    void aNoAboutAnotherPlaceDoesNotFollowTheSite() {
        assertThat(refused(new SiteStory()).moveTo(SiteStory.north(500)).reason())
                .isEqualTo(Reason.NOT_CONSULTED);
    }

    @Test
    void aHaatFromThePublicRegistryIsNoYes() {
        SiteStory story = refused(new SiteStory().clear().commence());
        Site site = story.site();
        story.add(site.databaseHaat(
                        site.particulars().orElseThrow(),
                        site.haatM().orElseThrow() - 1,
                        "Registry",
                        null,
                        List.of(Keeper.NOWHERE.keep("row.json", new byte[1])))
                .orElseThrow());
        assertThat(story.ceases()).isEqualTo(Reason.CHECK_REFUSED);
    }

    @Test
    void aRadioThatANoHasStoppedStaysOffAtLessPowerUntilThereIsAYes() {
        SiteStory story = refused(new SiteStory().clear().commence()).power(35.9);
        story.add(new Event.Changed(story.site().plan(), false, true));
        assertThat(story.planOnAir().emission().eirpDbm()).isEqualTo(35.9);
        assertThat(story.ceases()).isEqualTo(Reason.CHECK_REFUSED);
        assertThat(story.consult().granted()).containsEntry(21, 35.9);
    }
}
