package ridgeline.ui.papers;

import static ridgeline.ui.kit.Controls.callouts;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.styled;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import ridgeline.base.AtomicFile;
import ridgeline.base.Words;
import ridgeline.paperwork.Printed;
import ridgeline.ui.kit.Controls.Tone;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;

/** Previews a paper, page by page, and prints or saves it. */
public final class PdfSheet {
    private static final int SCREEN_DPI = 110;
    private static final double PAGE_WIDTH = 760;
    private static final double MARGINS = 90;

    private final Sheet sheet;
    private final byte[] pdf;
    private final ImageView picture = named("pdf-page", new ImageView());
    private final Label place = new Label("Drawing the page…");
    private final Button back = small("previous-page", "Previous", () -> turn(-1));
    private final Button forward = small("next-page", "Next", () -> turn(1));
    private final Latest latest = new Latest();
    private int index;

    private PdfSheet(Sheet sheet, byte[] pdf) {
        this.sheet = sheet;
        this.pdf = pdf;
    }

    public static void open(Shell shell, String title, String fileName, Printed printed) {
        Sheet sheet = shell.sheets().open(title).wide(PAGE_WIDTH + 60).closeWord("Close");
        var preview = new PdfSheet(sheet, printed.pdf());
        preview.picture
                .fitWidthProperty()
                .bind(Bindings.max(
                        1, Bindings.min(PAGE_WIDTH, sheet.widthProperty().subtract(MARGINS))));
        preview.picture
                .fitHeightProperty()
                .bind(preview.picture.fitWidthProperty().multiply(11 / 8.5));
        preview.picture.setAccessibleText("A page of the paper; save it to read it with a screen reader");
        sheet.add(callouts(Tone.DOUBT, printed.warnings()), styled(new StackPane(preview.picture), "paper"))
                .beside(preview.back, preview.place, preview.forward);
        sheet.also("print", "Print…", () -> PdfPages.choosePrinter(
                        sheet.getScene().getWindow(), fileName)
                .ifPresent(job -> sheet.work(
                        "Printing",
                        progress -> PdfPages.print(job, printed.pdf(), progress),
                        pages -> sheet.say(Tone.GOOD, "Sent " + Words.count(pages, "page") + " to the printer."))));
        sheet.confirm("Save PDF…", () -> shell.chooser()
                .save("Save the paper", fileName)
                .ifPresent(file -> sheet.finish(
                        "Saving",
                        progress -> {
                            AtomicFile.write(file, printed.pdf());
                            return "Saved " + file + ".";
                        },
                        shell.session().news()::set)));
        sheet.onClosed(preview.latest::drop);
        preview.turn(0);
    }

    private void turn(int by) {
        int wanted = index + by;
        back.setDisable(true);
        forward.setDisable(true);
        latest.compute(
                () -> PdfPages.render(pdf, wanted, SCREEN_DPI),
                shown -> {
                    index = shown.index();
                    picture.setImage(shown.picture());
                    place.setText("Page " + (index + 1) + " of " + shown.count());
                    back.setDisable(index == 0);
                    forward.setDisable(index + 1 == shown.count());
                    sheet.scrollToTop();
                },
                problem -> sheet.say(Tone.BAD, problem.getMessage()));
    }
}
