package ridgeline.paperwork;

import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ridgeline.site.history.Contact;

/** Letters that, folded in three, show their address in the window of a No. 10 envelope. */
public final class LetterPdf {
    private static final float TOP = PageSize.LETTER.getHeight();

    /**
     * The window is 4.5 by 1.125 inches, 0.875 from the left and 0.5 from the bottom. This part of the page shows in it
     * wherever the letter slides sideways.
     */
    private static final Rectangle WINDOW = new Rectangle(66, TOP - 226, 312, TOP - 156);

    private static final float HEAD_HEIGHT = 190;
    private static final Pattern CITY_LINE = Pattern.compile(",\\s*(?=[^,]+,?\\s+[A-Z]{2},?\\s+\\d{5}(-\\d{4})?$)");

    private final Paper paper;
    private final List<String> warnings = new ArrayList<>();

    private LetterPdf(Paper paper) {
        this.paper = paper;
    }

    /** One or more letters, each starting a page. */
    public static Printed of(String title, List<Letter> letters) {
        var pdf = new LetterPdf(new Paper(title, letters.get(0).practice()));
        letters.forEach(pdf::add);
        Printed printed = pdf.paper.finish();
        return new Printed(
                printed.pdf(),
                Stream.concat(printed.warnings().stream(), pdf.warnings.stream().distinct())
                        .toList());
    }

    private void add(Letter letter) {
        paper.part("To " + letter.to().name() + "  ·  " + Figures.date(letter.date()));
        List<String> spilt = new ArrayList<>();
        paper.figure(HEAD_HEIGHT, (page, box) -> head(letter, page, box, spilt));
        spilt.forEach(paper::text);
        paper.strong(letter.subject()).text(letter.salutation());
        for (Letter.Part part : letter.body()) {
            paper.text(part.text());
            if (!part.facts().isEmpty()) {
                paper.facts(part.facts());
            }
        }
        paper.text("Sincerely,\n\n" + letter.signature());
        letter.enclosure().accept(paper);
    }

    /** Adds to {@code spilt} whatever is too long for its place, to be printed below. */
    private void head(Letter letter, PdfContentByte page, Rectangle box, List<String> spilt) {
        Typeface type = paper.type();
        Contact from = letter.from();
        String sender = Figures.lines(
                letter.owner().isBlank() ? "" : from.name(),
                from.address().replaceAll("\\s*\\R\\s*", ", "),
                String.join(
                        "  ·  ",
                        Figures.lines(from.email(), from.phone()).lines().toList()));
        String name = Figures.orElse(letter.owner(), from.name());
        boolean fits =
                fit(page, new Rectangle(box.getLeft(), box.getTop() - 66, box.getRight(), box.getTop()), 9, size -> {
                    Phrase words = type.bold(name + "\n", size * 1.65f);
                    words.add(type.regular(sender, size));
                    return words;
                });
        if (!fits) {
            spilt.add("From: " + Figures.lines(name, sender));
        }
        line(page, box.getLeft(), box.getRight(), box.getTop() - 68, 1.2f);
        ColumnText.showTextAligned(
                page,
                Element.ALIGN_RIGHT,
                type.regular(Figures.date(letter.date()), 9.5f),
                box.getRight(),
                box.getTop() - 85,
                0);

        Letter.Recipient to = letter.to();
        String blank = "_".repeat(40);
        String address = Figures.lines(
                to.person().isBlank() ? "" : "Attn: " + to.person(),
                to.name(),
                to.address().isBlank() ? " \u00a0\n" + blank + "\n\n" + blank : postalLines(to.address()));
        if (!fit(page, WINDOW, 10, size -> type.regular(address, size))) {
            spilt.add("To: " + address);
            warnings.add("The address of " + to.name()
                    + " is too long for a window envelope; address that envelope by hand.");
        }
        if (to.address().isBlank()) {
            fit(
                    page,
                    new Rectangle(WINDOW.getRight() + 30, WINDOW.getBottom(), box.getRight(), WINDOW.getTop()),
                    8,
                    size -> type.regular("No mailing address is on file. " + to.lookUp(), size));
        }
        line(page, 18, 30, TOP * 2 / 3, 0.4f);
        line(page, 18, 30, TOP / 3, 0.4f);
    }

    /** An address typed on one line gets its city, state and ZIP code on a line of their own. */
    private static String postalLines(String address) {
        return address.lines().count() > 1
                ? address.strip()
                : CITY_LINE.matcher(address.strip()).replaceFirst("\n");
    }

    /** Sets the words in the largest type that fits, or not at all. */
    private static boolean fit(PdfContentByte page, Rectangle box, float largest, Function<Float, Phrase> words) {
        for (float size = largest; size >= 6.5f; size -= 0.5f) {
            if (!ColumnText.hasMoreText(column(page, box, words.apply(size)).go(true))) {
                column(page, box, words.apply(size)).go();
                return true;
            }
        }
        return false;
    }

    private static ColumnText column(PdfContentByte page, Rectangle box, Phrase words) {
        var column = new ColumnText(page);
        column.setSimpleColumn(box.getLeft(), box.getBottom(), box.getRight(), box.getTop());
        column.setLeading(0, 1.2f);
        column.setText(words);
        return column;
    }

    private static void line(PdfContentByte page, float left, float right, float y, float width) {
        page.setLineWidth(width);
        page.moveTo(left, y);
        page.lineTo(right, y);
        page.stroke();
    }
}
