package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import ridgeline.site.history.Event;
import ridgeline.site.text.Reason;
import ridgeline.testing.SiteStory;

/** A radio that registers itself, on the installer's word. */
class VouchedRegistrationTest {
    private static final Instant REGISTRY = Instant.parse("2026-12-22T06:00:00Z");

    private final SiteStory story = new SiteStory(0).measure();

    private Registration vouch() {
        return story.add(new Event.Registered(
                        story.site().particulars().orElseThrow(),
                        Event.Registered.RADIOS_OWN,
                        "Ana Ruiz",
                        List.of(),
                        true))
                .site()
                .registration();
    }

    @Test
    void itClearsNothingUntilWhatTheRadioShowsIsRecorded() {
        assertThat(vouch().byRadio()).isTrue();
        assertThat(story.reason()).isEqualTo(Reason.NOT_SHOWN);
        assertThat(story.answer().reason()).isNull();
        assertThat(story.site().registration().lastAnswer()).isPresent();
    }

    @Test
    void aRegistrationThatRidgelineSentIsNoOnesWord() {
        Registration sent = story.register().site().registration();
        assertThat(sent.byRadio()).isFalse();
        assertThat(sent.inWords()).contains("Registered with 'db'.");
        assertThat(story.reason()).isEqualTo(Reason.NOT_ASKED);
    }

    @Test
    void theRegistryConfirmsOnlyTheRegistrationThatItSaw() {
        assertThat(vouch().inWords().orElseThrow()).contains("Ana Ruiz stated", "No public registry has confirmed");
        Registration seen = story.add(new Event.RegistryConfirmed(REGISTRY, List.of()))
                .site()
                .registration();
        assertThat(seen.confirmed()).contains(REGISTRY);
        assertThat(seen.inWords().orElseThrow()).contains("registry of 2026-12-22 confirms it");
        story.pass(Duration.ofHours(1)).height(20);
        assertThat(vouch().confirmed()).isEmpty();
    }
}
