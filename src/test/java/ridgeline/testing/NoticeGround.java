package ridgeline.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import ridgeline.base.Progress;
import ridgeline.geo.Geodesy;
import ridgeline.practice.Landscape;
import ridgeline.site.Site;
import ridgeline.stations.AffectedStation;

/** A real workspace whose site "Ridge" is above 250 m, with five translators of one licensee, two other stations and one without a licensee. */
public final class NoticeGround {
    public static final String SITE = "Ridge";
    public static final List<String> TRANSLATORS = List.of("K21AA", "K21AB", "K21AC", "K21AD", "K21AE");

    public final PracticeGround ground;
    public final Cli cli;

    public NoticeGround(Path folder) {
        ground = new PracticeGround(folder.resolve("home"));
        cli = ground.cli;
        FccFiles files = FccFiles.national();
        for (int i = 0; i < TRANSLATORS.size(); i++) {
            station(files, TRANSLATORS.get(i), i % 2 == 0 ? "VALLEY TV, INC." : "Valley TV Inc", 30 + i);
        }
        station(files, "KBEE", "BEE MEDIA", 40).facility(501);
        station(files, "KCEE", "CEE MEDIA", 41).facility(502);
        station(files, "KNOL", "-", 42).facility(503);
        ground.workspace().stations().importFiles(files.write(folder.resolve("fcc")), Progress.NONE);
        ground.add(SITE, Landscape.RIDGE);
    }

    /** A station whose contour is in range of the ridge. */
    public static FccFiles.Row station(FccFiles files, String callSign, String licensee, double km) {
        return files.station(callSign, "DTV", 21, Geodesy.destination(Landscape.RIDGE, km * 40, km * 1000))
                .set(27, licensee)
                .contour(10);
    }

    public NoticeGround consulted() {
        cli.ok("site", "consult", SITE, "--reference", "Ticket 7");
        return this;
    }

    public Site site() {
        return ground.workspace().sites().get(SITE);
    }

    public List<String> due() {
        return site().notification().due().stream()
                .map(AffectedStation::callSign)
                .toList();
    }

    /** The text of each page, as another PDF library reads it, with each run of blanks as one. */
    public static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            var pages = new ArrayList<String>();
            var stripper = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return pages;
        }
    }
}
