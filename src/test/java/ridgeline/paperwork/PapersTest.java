package ridgeline.paperwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.site.history.Availability;
import ridgeline.site.history.Event;
import ridgeline.site.history.SentTime;
import ridgeline.stations.AffectedStation;
import ridgeline.testing.NoticeGround;
import ridgeline.testing.SiteStory;
import ridgeline.testing.Tool;

class PapersTest {
    private static final String LONG_NAME = "María-José Núñez-Łukasiewicz de la Peña y Þórsdóttir";

    @TempDir
    Path folder;

    private static String record(SiteStory story) throws IOException {
        return String.join(
                " ",
                NoticeGround.pages(
                        RecordPdf.of(story.site(), List.of(), file -> Optional.empty(), "", story.clock, null)
                                .pdf()));
    }

    private static Printed letter(Letter.Recipient to) {
        return LetterPdf.of(
                "Notices",
                List.of(Letters.notice(
                        new SiteStory().site(),
                        to,
                        List.of(SiteStory.station(21)),
                        List.of(),
                        LocalDate.of(2026, 12, 21))));
    }

    /** What shows of a page folded in three, through a No. 10 window, with the letter slid to either end. */
    private static String inWindow(Printed letter) throws IOException {
        try (PDDocument document = Loader.loadPDF(letter.pdf())) {
            var stripper = new PDFTextStripperByArea();
            stripper.addRegion(
                    "window", new Rectangle2D.Double(0.875 * 72, (11 / 3.0 - 1.625) * 72, 3.5 * 72, 1.125 * 72));
            stripper.extractRegions(document.getPage(0));
            return stripper.getTextForRegion("window").replaceAll("\\s+", " ").strip();
        }
    }

    @Test
    void aLineBreaksNeitherAfterAMinusSignNorOffThePage() throws IOException {
        String text = String.join(
                " ",
                NoticeGround.pages(new Paper("Test", false)
                        .text("at -111.756700 ".repeat(40))
                        .facts(Map.of("Word", "é".repeat(9000)))
                        .finish()
                        .pdf()));
        assertThat(text.split("-111.756700", -1)).hasSize(41);
        assertThat(text.chars().filter(letter -> letter == 'é')).hasSize(9000);
    }

    @Test
    void theWholeAddressAndNothingElseShowsInTheWindow() throws IOException {
        Printed letter = letter(new Letter.Recipient(
                "Télévision \"Cañón\" (Educational) \\ Broadcasting District No. 4",
                LONG_NAME,
                "Building C\r\n100 Rue de l'Église\nSuite 9\nProvo, UT 84601",
                ""));
        assertThat(inWindow(letter))
                .isEqualTo(
                        "Attn: " + LONG_NAME
                                + " Télévision \"Cañón\" (Educational) \\ Broadcasting District No. 4 Building C 100 Rue de l'Église Suite 9 Provo, UT 84601");
        assertThat(letter.warnings()).isEmpty();
    }

    @Test
    void anAddressTooLongForTheWindowIsPrintedBelowIt() throws IOException {
        Printed letter = letter(new Letter.Recipient("Long TV", "", "Floor\n".repeat(12) + "Provo, UT 84601", ""));
        assertThat(letter.warnings()).singleElement().asString().contains("by hand");
        assertThat(NoticeGround.pages(letter.pdf()).get(0)).contains("Provo, UT 84601");
    }

    @Test
    void aLetterThatTheFontLacksIsShownAndReported() throws IOException {
        Printed letter = letter(new Letter.Recipient("山 TV 😀", "Jose\u0301", "1 Main St", ""));
        assertThat(inWindow(letter)).contains("José", "[U+5C71] TV [U+1F600]");
        assertThat(letter.warnings()).singleElement().asString().contains("[U+5C71]");
    }

    @Test
    void theRecordPrintsAtEveryStage() throws IOException {
        var story = new SiteStory();
        assertThat(record(story))
                .contains(
                        "Not cleared",
                        "Not measured yet",
                        "NOTICE DUE",
                        "Not registered yet",
                        "HAAT, Ridgeline's forecast 320.0 m",
                        "flat test ground")
                .doesNotContain("PRACTICE");
        assertThat(record(story.consult(331.0).notifyDue()))
                .contains(
                        "the database's figure 331.0 m",
                        "Chief engineer",
                        "Earliest start Fri, Dec 25, 2026 08:00:00 MST")
                .doesNotContain("NOTICE DUE");
        assertThat(record(story.pass(Duration.ofDays(4)).measure().register().answer()))
                .contains(
                        "Cleared to commence until Fri, Dec 25, 2026 09:00 MST",
                        "As registered with db",
                        "21 512–518 MHz 42 dBm",
                        "60 epochs");
        assertThat(record(story.commence()))
                .contains(
                        "Cleared, and on the air since",
                        story.site().history().heads().get(0));
        assertThat(record(story.append(new Event.Retired("Lease ended")))).contains("out of service", "Lease ended");
        assertThat(record(new SiteStory(100))).contains("No notice is needed");
    }

    @Test
    void theRecordOfARetiredSiteKeepsItsMeasurementItsHaatAndItsNotices() throws IOException {
        var story = new SiteStory().consult().notifyDue().pass(Duration.ofDays(4));
        story.measureAt(SiteStory.north(12)).register().answer().commence().append(new Event.Retired("Lease ended"));
        assertThat(record(story))
                .contains("out of service", "60 epochs", "From the planned position 12.0 m")
                .contains("HAAT, Ridgeline's forecast 320.0 m", "2 potentially affected", "Licensee 21")
                .doesNotContain("Not measured yet", "terrain is missing", "NOTICE DUE", "Earlier notices");
        assertThat(record(new SiteStory().measure().moveTo(SiteStory.north(500)).append(new Event.Retired(""))))
                .contains("Not measured yet");
    }

    @Test
    void theRecordKeepsEarlierRoundsBouncesAndOpenRequests() throws IOException {
        var story = new SiteStory().consult().notifyDue();
        Event.Addressee station = Event.Addressee.of(SiteStory.station(21));
        story.add(new Event.Bounced(List.of(station), "No such user"))
                .add(new Event.Replied(station, "Pat", "When?", SentTime.now(story.clock), true));
        String text = record(story.pass(Duration.ofDays(1)).power(40).consult().notifyDue());
        assertThat(text.substring(text.indexOf("Earlier notices"), text.indexOf("Replies, requests")))
                .containsSubsequence("K21AA", "Dec 21", "36 dBm", "Returned", "K22AA", "36 dBm", "Sent")
                .doesNotContain("40 dBm");
        assertThat(text).contains("NOT YET ANSWERED");
    }

    @Test
    void aLongPracticeRecordNumbersAndMarksEachPageAndRepeatsItsHeaders() throws Exception {
        var story = new SiteStory()
                .channels(IntStream.rangeClosed(6, 35).boxed().toArray(Integer[]::new))
                .consult();
        for (AffectedStation station : story.site().notification().due()) {
            story.add(new Event.Notified(
                    story.site().terms(),
                    List.of(Event.Addressee.of(station)),
                    LONG_NAME,
                    "letter",
                    "100 Rue de l'Église, Provo",
                    SentTime.now(story.clock),
                    false,
                    List.of()));
        }
        story.measure()
                .register()
                .answer(new Availability("practice", story.clock.instant(), List.of(), null, null, null, null, true));
        byte[] pdf = RecordPdf.of(story.site(), List.of(), file -> Optional.empty(), "", story.clock, null)
                .pdf();
        List<String> pages = NoticeGround.pages(pdf);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("PRACTICE", "Page " + (i + 1) + " of " + pages.size());
        }
        assertThat(pages)
                .filteredOn(page -> page.contains("required 39.7"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.contains("Person contacted"));
        assertThat(String.join(" ", pages))
                .contains(IntStream.rangeClosed(6, 35)
                        .mapToObj(channel -> "K" + channel + "AA Ch. " + channel)
                        .toList())
                .contains("Łukasiewicz de la Peña y Þórsdóttir");
        assertThat(Tool.run("pdffonts", Files.write(folder.resolve("r.pdf"), pdf))
                        .lines()
                        .skip(2))
                .isNotEmpty()
                .allMatch(font -> font.matches(".*Liberation.* yes +yes +yes .*"));
        assertThat(NoticeGround.pages(
                        RadioSheet.of(story.site(), "", story.clock).finish().pdf()))
                .allMatch(page -> page.contains("PRACTICE"));
    }

    @Test
    void theSheetGivesOnlyAMeasuredPositionAndOnlyToCompare() throws IOException {
        var story = new SiteStory();
        assertThat(NoticeGround.pages(
                        RadioSheet.of(story.site(), "", story.clock).finish().pdf()))
                .singleElement()
                .asString()
                .contains("NOT REGISTERED", "Not measured yet")
                .doesNotContain("39.3");
        assertThat(NoticeGround.pages(RadioSheet.of(story.clear().site(), "", story.clock)
                        .finish()
                        .pdf()))
                .singleElement()
                .asString()
                .containsSubsequence(
                        "SN-1",
                        "Enter in the radio",
                        "20 m (66 ft)",
                        "ana@example.com",
                        "30 dBm (1.0 W)",
                        "never enter coordinates",
                        "39.300000, -111.700000");
    }
}
