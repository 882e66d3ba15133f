package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import ridgeline.site.history.Event;
import ridgeline.site.text.Reason;
import ridgeline.testing.SiteStory;

class GatewayRequirementsTest {
    private final SiteStory base = new SiteStory(0, "Tower").serial("B-1");
    private final SiteStory relay = new SiteStory(0, "Relay").serial("R-1");
    private final SiteStory farm = new SiteStory(0, "Farm")
            .via(base.site().plan().radio())
            .measure()
            .register()
            .answer();

    private Site customer() {
        return Fleet.of(List.of(farm.site(), relay.site(), base.site())).get(0);
    }

    private Reason reason() {
        return customer().status(farm.clock).blockers().stream()
                .map(blocker -> blocker.why().reason())
                .findFirst()
                .orElse(null);
    }

    @Test
    void aBaseMustBeRegisteredButNeedNotHaveCommenced() {
        assertThat(farm.reason()).as("a base that is not in this workspace").isNull();
        assertThat(reason()).isEqualTo(Reason.GATEWAY_UNREGISTERED);
        base.measure().register();
        assertThat(reason()).isNull();
        assertThat(customer().customerOf(base.site())).isTrue();
        assertThat(customer().customerOf(relay.site())).isFalse();
    }

    @Test
    void aCustomerOfARetiredBaseIsNotClearedAndMustCease() {
        base.measure().register().answer().commence();
        farm.commence();
        assertThat(customer().status(farm.clock).cease()).isNull();
        base.add(new Event.Retired(""));
        assertThat(reason()).isEqualTo(Reason.GATEWAY_DOWN);
        assertThat(customer().status(farm.clock).cease().reason()).contains("through 'Tower', which is out of service");
        farm.via(null);
        assertThat(reason()).isNull();
        assertThat(customer().status(farm.clock).cease())
                .as("until it commences without one")
                .isNotNull();
        assertThat(customer().registration().running().orElseThrow().changePlanned())
                .isTrue();
    }

    @Test
    void aBaseThatMustCeaseOrHasMovedIsDownButOneWithAnOldAnswerIsNot() {
        base.measure().register().answer().commence().height(25);
        farm.pass(Duration.ofHours(3)).answer();
        assertThat(reason()).isNull();
        base.add(new Event.Pushed(List.of(21, 22), null, ""));
        assertThat(reason()).isEqualTo(Reason.GATEWAY_DOWN);
        base.add(new Event.Displaced("It moved.")).measure().register();
        assertThat(reason()).isEqualTo(Reason.GATEWAY_DOWN);
    }

    @Test
    void theBaseIsTheSiteThatNowHasTheRadio() {
        base.serial("B-2").measure().register();
        assertThat(reason()).isEqualTo(Reason.GATEWAY_REPLACED);
        relay.serial("b-1").measure().register();
        assertThat(reason()).isNull();
        assertThat(customer().base().orElseThrow().name()).isEqualTo("Relay");
    }

    @Test
    void aChainIsFollowedAndALoopRefused() {
        base.via(relay.site().plan().radio()).measure().register();
        relay.add(new Event.Retired(""));
        assertThat(customer().status(farm.clock).blockers())
                .singleElement()
                .asString()
                .contains("'Tower' reaches the database through 'Relay'");
        assertThat(Fleet.loops(List.of(base.site(), relay.site()), farm.site().plan()))
                .isFalse();
        relay.via(farm.site().plan().radio());
        assertThat(reason()).isEqualTo(Reason.GATEWAY_LOOP);
        assertThat(Fleet.loops(List.of(base.site(), relay.site()), farm.site().plan()))
                .isTrue();
    }

    @Test
    void aCustomerSharesAChannelWithItsBase() {
        base.channels(3, 13).measure().register();
        assertThat(customer().status(farm.clock).blockers())
                .singleElement()
                .asString()
                .contains("shares no channel with its base station 'Tower', which uses channels 3, 13");
        base.channels(3, 22);
        assertThat(reason()).isNull();
        base.channels();
        assertThat(reason()).isNull();
    }

    @Test
    void aCustomerNeedsAChannelThatItsBaseHasOnTheAir() {
        base.measure().register().answer().commence().channels(23);
        farm.commence().channels(23);
        assertThat(reason()).isEqualTo(Reason.GATEWAY_OTHER_CHANNEL);
        assertThat(customer().status(farm.clock).cease()).isNull();

        base.answer(List.of(23), 36, Duration.ofDays(1)).commence();
        assertThat(customer().status(farm.clock).cease().why().reason()).isEqualTo(Reason.GATEWAY_OTHER_CHANNEL);
        farm.channels(24);
        assertThat(customer().status(farm.clock).blockers())
                .extracting(Blocker::code)
                .contains(Blocker.Code.NO_SHARED_CHANNEL)
                .doesNotContain(Blocker.Code.GATEWAY_DOWN);
    }

    @Test
    void noSiteIsClearedAmongPracticeData() {
        assertThat(Fleet.of(List.of(farm.site()), Map.of(), true)
                        .get(0)
                        .status(farm.clock)
                        .blockers())
                .extracting(Blocker::code)
                .containsExactly(Blocker.Code.PRACTICE_DATA);
    }

    @Test
    void aChannelThatEitherEndHasLostLinksNobody() {
        base.measure().register().answer().commence();
        farm.channels(22).commence();
        base.add(new Event.Pushed(List.of(21), null, ""));
        assertThat(customer().status(farm.clock).cease()).isNull();

        // On a 20 m mast only one of two adjacent channels may stay at 20 dBm.
        base.answer().add(new Event.Pushed(List.of(21, 22), 20.0, ""));
        assertThat(base.granted()).containsOnlyKeys(21);
        assertThat(reason()).isEqualTo(Reason.GATEWAY_OTHER_CHANNEL);
        assertThat(customer().status(farm.clock).cease().reason())
                .contains("'Tower' can use only channel 21, and it has channel 22");

        farm.channels(21, 22).commence();
        assertThat(customer().status(farm.clock).cease()).isNull();
        farm.add(new Event.Pushed(List.of(21), null, ""));
        assertThat(customer().status(farm.clock).cease().why().reason()).isEqualTo(Reason.GATEWAY_OTHER_CHANNEL);
        base.answer();
        assertThat(customer().status(farm.clock).cease()).isNull();
    }
}
