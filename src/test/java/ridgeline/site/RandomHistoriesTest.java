package ridgeline.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import ridgeline.paperwork.RecordPdf;
import ridgeline.site.history.Event;
import ridgeline.site.text.Timeline;
import ridgeline.testing.RandomHistory;
import ridgeline.testing.SiteStory;

/** Holds the verdicts on random histories between two plain statements of the rules, and the faces to each other. */
class RandomHistoriesTest {
    private static final int HISTORIES = Integer.getInteger("histories", 60);
    private static final int DAYS = 25;

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void neverClearedUnlawfullyAndNeverBlockedWhenLawful() {
        var kinds = new HashSet<Class<?>>();
        for (int seed = 0; seed < HISTORIES; seed++) {
            var history = new RandomHistory(15_709L * seed);
            for (int day = 0; day < DAYS; day++) {
                history.day(laptop -> compare(history, laptop));
            }
            history.office
                    .site()
                    .history()
                    .entries()
                    .forEach(entry -> kinds.add(entry.event().getClass()));
        }
        assertThat(kinds).containsExactlyInAnyOrder(Event.class.getPermittedSubclasses());
        assertThat(seen)
                .containsKeys(
                        "cleared above 250 m",
                        "surely cleared above 250 m",
                        "surely on the air above 250 m",
                        "cut back",
                        "must cease",
                        "refused by the operator",
                        "customer on the air");
        assertThat(seen.values()).allMatch(count -> count >= 20, seen.toString());
    }

    private void compare(RandomHistory history, SiteStory laptop) {
        Site site = history.site(laptop);
        Status status = site.status(laptop.clock);
        Verdict verdict =
                new Permission(site, null, laptop.clock.getZone()).decide(Observed.NOTHING, laptop.clock.instant());
        Map<Integer, Double> granted = verdict instanceof Verdict.MayTransmit may ? may.eirpDbm() : Map.of();
        PlainRules lenient = rules(history, laptop, false);
        PlainRules strict = rules(history, laptop, true);
        Supplier<String> story =
                () -> site.name() + " at " + laptop.clock.instant() + ": " + status.blockers() + "\n" + verdict + "\n"
                        + Timeline.of(site.history()).stream()
                                .skip(Math.max(0, site.history().entries().size() - 30))
                                .map(line -> line.at() + " " + line.marks() + " " + line.text())
                                .collect(Collectors.joining("\n"));

        assertThat(status.cleared() ? lenient.cleared() : !strict.cleared())
                .as(() -> "cleared: " + status.cleared() + ", " + story.get())
                .isTrue();
        assertThat(granted).as(story).isEqualTo(granted.isEmpty() ? strict.mayTransmit() : lenient.mayTransmit());
        boolean stopped = status.inService()
                && verdict instanceof Verdict.MustCease cease
                && !cease.why().reason().lapse();
        assertThat(status.cease()).as(story).isEqualTo(stopped ? verdict : null);
        assertThat(site.summary(laptop.clock)).isEqualTo(status.summary());
        assertThat(status.summary().startsWith("must cease")).isEqualTo(stopped);

        boolean high = site.notification().needed();
        count("cleared above 250 m", high && status.cleared());
        count("surely cleared above 250 m", high && strict.cleared());
        count("surely on the air above 250 m", high && !strict.mayTransmit().isEmpty());
        count(
                "cut back",
                new Permission(site, null, laptop.clock.getZone())
                        .cutback(verdict)
                        .isPresent());
        count("must cease", stopped);
        count("refused by the operator", site.notification().refusal().isPresent());
        count("customer on the air", history.base != null && !granted.isEmpty());
    }

    private static PlainRules rules(RandomHistory history, SiteStory laptop, boolean strict) {
        return new PlainRules(
                laptop,
                RandomHistory.GROUND_M,
                history.base == null ? null : new PlainRules(history.base, RandomHistory.BASE_GROUND_M, null, strict),
                strict);
    }

    private void count(String what, boolean happened) {
        if (happened) {
            seen.merge(what, 1, Integer::sum);
        }
    }

    @Test
    void theRecordGivesTheWatchsVerdict() throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            var history = new RandomHistory(15_711L * seed);
            for (int day = 0; day < 5; day++) {
                history.day(laptop -> {});
            }
            Site site = history.site(history.office);
            Clock clock = history.office.clock;
            Status status = site.status(clock);
            try (PDDocument pdf =
                    Loader.loadPDF(RecordPdf.of(site, List.of(), file -> Optional.empty(), "", clock, null)
                            .pdf())) {
                String text = new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
                String box = text.substring(text.indexOf("Status: "), text.indexOf("Step State"));
                assertThat(box.contains("Must cease.")).as(box).isEqualTo(status.cease() != null);
                assertThat(box.contains("Cleared")).as(box).isEqualTo(status.cleared() && status.cease() == null);
                count(status.cease() != null ? "cease" : status.cleared() ? "cleared" : "blocked", true);
            }
        }
        assertThat(seen).containsOnlyKeys("cease", "cleared", "blocked");
    }
}
