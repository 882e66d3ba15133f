package ridgeline.ui.papers;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.print.PageLayout;
import javafx.print.PageOrientation;
import javafx.print.PageRange;
import javafx.print.Paper;
import javafx.print.Printer;
import javafx.print.PrinterJob;
import javafx.scene.Group;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Window;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import ridgeline.base.Problem;
import ridgeline.base.Progress;

/** A PDF's pages as pictures, for the screen and for the printer. */
final class PdfPages {
    private static final int PRINT_DPI = 240;
    private static final double POINTS_PER_INCH = 72;

    /** One page, and how many there are. */
    record Shown(Image picture, int index, int count) {}

    private PdfPages() {}

    static Shown render(byte[] pdf, int index, int dpi) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(index, dpi);
            int width = page.getWidth();
            var picture = new WritableImage(width, page.getHeight());
            picture.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            width,
                            page.getHeight(),
                            PixelFormat.getIntArgbInstance(),
                            page.getRGB(0, 0, width, page.getHeight(), null, 0, width),
                            0,
                            width);
            return new Shown(picture, index, document.getNumberOfPages());
        } catch (IOException e) {
            throw Problem.failed(
                    "The paper cannot be shown (" + Problem.reason(e) + "); save it and open it in a PDF reader.", e);
        }
    }

    /** Shows the system's print dialog. Empty if the installer cancels it. */
    static Optional<PrinterJob> choosePrinter(Window owner, String title) {
        // On Linux, Java hands each job to lpr, and says nothing if that is missing.
        if (System.getProperty("os.name", "").equals("Linux") && !Files.isExecutable(Path.of("/usr/bin/lpr"))) {
            throw Problem.failed(
                    "Printing needs the program lpr; install the package cups-bsd, or save the PDF and print it from a reader.");
        }
        PrinterJob job = Optional.ofNullable(Printer.getDefaultPrinter())
                .or(() -> Printer.getAllPrinters().stream().findFirst())
                .map(PrinterJob::createPrinterJob)
                .orElseThrow(() -> Problem.failed(
                        "This computer has no printer; add one, or save the PDF and print it elsewhere."));
        job.getJobSettings().setJobName(title);
        job.getJobSettings().setPageLayout(letter(job));
        boolean chosen = job.showPrintDialog(null);
        owner.requestFocus();
        return chosen ? Optional.of(job) : Optional.empty();
    }

    /** Prints at true size, so that a letter's address still meets the envelope's window. Returns the number of pages. */
    static int print(PrinterJob job, byte[] pdf, Progress progress) {
        PageLayout layout = letter(job);
        PageRange[] ranges = job.getJobSettings().getPageRanges();
        int count = render(pdf, 0, 1).count;
        int[] wanted = IntStream.rangeClosed(1, count)
                .filter(page -> ranges == null
                        || Arrays.stream(ranges)
                                .anyMatch(range -> page >= range.getStartPage() && page <= range.getEndPage()))
                .toArray();
        // The pages are picked here, and the job would skip some of them again.
        job.getJobSettings().setPageRanges((PageRange[]) null);
        boolean accepted = true;
        for (int i = 0; i < wanted.length && accepted && !progress.canceled(); i++) {
            progress.report("Printing", (double) i / wanted.length);
            var page = new ImageView(render(pdf, wanted[i] - 1, PRINT_DPI).picture);
            page.setPreserveRatio(true);
            page.setFitWidth(page.getImage().getWidth() * POINTS_PER_INCH / PRINT_DPI);
            page.setX(-layout.getLeftMargin());
            page.setY(-layout.getTopMargin());
            accepted = job.printPage(layout, new Group(page));
        }
        if (progress.canceled()) {
            job.cancelJob();
        }
        progress.stopIfCanceled();
        if (!(job.endJob() && accepted)) {
            throw Problem.failed("The printer did not take the job; check it, or save the PDF and print it elsewhere.");
        }
        return wanted.length;
    }

    private static PageLayout letter(PrinterJob job) {
        return job.getPrinter()
                .createPageLayout(Paper.NA_LETTER, PageOrientation.PORTRAIT, Printer.MarginType.HARDWARE_MINIMUM);
    }
}
