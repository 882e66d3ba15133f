package ridgeline.paperwork;

import com.lowagie.text.BadElementException;
import com.lowagie.text.Document;
import com.lowagie.text.Jpeg;
import com.lowagie.text.PageSize;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.GrayColor;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A black and white PDF on Letter paper, built from the top down. All text is taken as text. Lengths are points. */
public final class Paper {
    /** A table's column; widths are shares of the page. */
    public record Column(String heading, float width) {}

    /** Draws in a box of the page. */
    @FunctionalInterface
    public interface Figure {
        void draw(PdfContentByte page, Rectangle box);
    }

    static final float PHOTO_HEIGHT = 200;

    private static final float BODY = 10;
    private static final float CELL = 8.5f;
    private static final float SMALL = 8;

    static {
        // The PDF libraries use AWT's colors, which would otherwise load its window toolkit; a bare JRE has none.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.LETTER, 66, 60, 48, 56);
    private final Typeface type = new Typeface();
    private final Margins margins;
    private final PdfWriter writer;
    private String footer;

    /** Starts a paper. The title also stands at the foot of each page. */
    public Paper(String title, boolean practice) {
        footer = title;
        margins = new Margins(type, practice);
        writer = PdfWriter.getInstance(document, bytes);
        writer.setPageEvent(margins);
        document.addTitle((practice ? "PRACTICE: " : "") + title);
        document.addCreator("Ridgeline");
        document.open();
    }

    public Paper title(String title, String subtitle) {
        block(cell(type.bold(title, 18)), 0, 1);
        PdfPCell under = ruled(cell(type.regular(subtitle, 10.5f)), 1.2f);
        under.setPaddingBottom(8);
        return block(under, 0, 8);
    }

    /** A section's heading, which never ends a page. */
    public Paper heading(String text) {
        return heading(text, 70);
    }

    /** A heading that stays on one page with this much of what follows. */
    public Paper heading(String text, float following) {
        keep(following + 34);
        return block(ruled(cell(type.bold(text, 11.5f)), 0.8f), 9, 3);
    }

    public Paper text(String text) {
        return block(cell(type.regular(text, BODY)), 0, 2);
    }

    public Paper strong(String text) {
        keep(56);
        return block(cell(type.bold(text, BODY + 0.5f)), 2, 2);
    }

    public Paper note(String text) {
        return block(cell(type.regular(text, SMALL)), 0, 2);
    }

    /** A framed statement that must not be missed. */
    public Paper box(String headline, String text) {
        Phrase words = type.bold(headline, 12);
        if (!text.isEmpty()) {
            words.add(type.regular("\n" + text, BODY));
        }
        PdfPCell cell = cell(words);
        cell.setBorder(Rectangle.BOX);
        cell.setBorderWidth(1.2f);
        cell.setPadding(8);
        cell.setPaddingTop(3);
        return block(cell, 2, 6);
    }

    /** Names and their values, in the map's order. */
    public Paper facts(Map<String, String> facts) {
        PdfPTable table = grid(30, 70);
        facts.forEach((name, value) -> {
            table.addCell(tableCell(type.bold(name, CELL)));
            table.addCell(tableCell(type.regular(value, CELL + 0.5f)));
        });
        return add(table, 1, 5);
    }

    /** A table whose header is repeated on each page. */
    public Paper table(List<Column> columns, List<List<String>> rows) {
        var widths = new float[columns.size()];
        for (int i = 0; i < widths.length; i++) {
            widths[i] = columns.get(i).width();
        }
        PdfPTable table = grid(widths);
        for (Column column : columns) {
            PdfPCell head = tableCell(type.bold(column.heading(), SMALL));
            head.setGrayFill(0.92f);
            table.addCell(head);
        }
        table.setHeaderRows(1);
        rows.forEach(row -> row.forEach(text -> table.addCell(tableCell(type.regular(text, CELL)))));
        return add(table, 2, 5);
    }

    public Paper figure(float height, Figure figure) {
        keep(height);
        var cell = new PdfPCell();
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setFixedHeight(height);
        cell.setCellEvent((drawn, box, layers) -> figure.draw(layers[PdfPTable.TEXTCANVAS], box));
        return block(cell, 0, 2);
    }

    /** JPEGs, two abreast, each over its caption. */
    Paper photos(List<Map.Entry<String, byte[]>> photos) {
        PdfPTable table = grid(1, 1);
        table.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        for (Map.Entry<String, byte[]> photo : photos) {
            PdfPCell cell = cell(new Phrase());
            try {
                var picture = new Jpeg(photo.getValue());
                picture.scaleToFit((document.right() - document.left()) / 2 - 8, PHOTO_HEIGHT);
                cell.addElement(picture);
            } catch (IOException | BadElementException notAJpeg) {
                cell.addElement(type.regular("This photo cannot be shown.", SMALL));
            }
            cell.addElement(type.regular(photo.getKey(), SMALL));
            cell.setPaddingBottom(8);
            table.addCell(cell);
        }
        table.completeRow();
        return photos.isEmpty() ? this : add(table, 2, 2);
    }

    /** Starts a new page, from which pages are numbered afresh under another footer. */
    void part(String nextFooter) {
        document.newPage();
        margins.number(footer);
        footer = nextFooter;
    }

    Typeface type() {
        return type;
    }

    public Printed finish() {
        part(footer);
        document.close();
        return new Printed(bytes.toByteArray(), type.warnings());
    }

    private void keep(float height) {
        if (writer.getVerticalPosition(false) - document.bottom() < height) {
            document.newPage();
        }
    }

    private Paper block(PdfPCell cell, float before, float after) {
        PdfPTable table = grid(1);
        table.addCell(cell);
        return add(table, before, after);
    }

    private Paper add(PdfPTable table, float before, float after) {
        table.setSpacingBefore(before);
        table.setSpacingAfter(after);
        document.add(table);
        return this;
    }

    private static PdfPTable grid(float... widths) {
        var table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        return table;
    }

    private static PdfPCell cell(Phrase words) {
        var cell = new PdfPCell(words);
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setLeading(0, 1.25f);
        cell.setPadding(0);
        cell.setPaddingBottom(4);
        return cell;
    }

    private static PdfPCell tableCell(Phrase words) {
        PdfPCell cell = ruled(cell(words), 0.25f);
        cell.setBorderColor(new GrayColor(0.55f));
        cell.setLeading(0, 1.18f);
        cell.setPaddingLeft(3);
        cell.setPaddingRight(3);
        return cell;
    }

    private static PdfPCell ruled(PdfPCell cell, float width) {
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderWidth(width);
        return cell;
    }
}
