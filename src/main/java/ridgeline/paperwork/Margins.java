package ridgeline.paperwork;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.List;

/** What stands round every page: the PRACTICE mark, the footer and the page number. */
final class Margins extends PdfPageEventHelper {
    private static final float SIZE = 7.5f;
    private static final float FOOT = 32;
    private static final float NUMBER_WIDTH = 70;

    private final Typeface type;
    private final boolean practice;
    /** Each page's footer, drawn once the number of pages is known. */
    private final List<PdfTemplate> footers = new ArrayList<>();

    Margins(Typeface type, boolean practice) {
        this.type = type;
        this.practice = practice;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        PdfContentByte page = writer.getDirectContent();
        PdfTemplate footer = page.createTemplate(document.right() - document.left(), 16);
        page.addTemplate(footer, document.left(), FOOT);
        footers.add(footer);
        if (practice) {
            Phrase mark = type.bold("PRACTICE  ·  not a real installation  ·  do not send or file", 10);
            ColumnText.showTextAligned(
                    page,
                    Element.ALIGN_CENTER,
                    mark,
                    document.getPageSize().getWidth() / 2,
                    document.getPageSize().getHeight() - 32,
                    0);
        }
    }

    /** Numbers the pages that have ended since the last call. */
    void number(String name) {
        for (int i = 0; i < footers.size(); i++) {
            PdfTemplate footer = footers.get(i);
            footer.setLineWidth(0.4f);
            footer.moveTo(0, 14);
            footer.lineTo(footer.getWidth(), 14);
            footer.stroke();
            ColumnText.showTextAligned(
                    footer,
                    Element.ALIGN_LEFT,
                    type.regular(shortened(name, footer.getWidth() - NUMBER_WIDTH), SIZE),
                    0,
                    3,
                    0);
            ColumnText.showTextAligned(
                    footer,
                    Element.ALIGN_RIGHT,
                    type.regular("Page " + (i + 1) + " of " + footers.size(), SIZE),
                    footer.getWidth(),
                    3,
                    0);
        }
        footers.clear();
    }

    private String shortened(String name, float width) {
        String line = name.replaceAll("\\R", " ");
        for (int letters = Math.min(200, line.codePointCount(0, line.length())) - 1;
                type.width(line, SIZE) > width;
                letters--) {
            line = line.substring(0, line.offsetByCodePoints(0, letters)) + "…";
        }
        return line;
    }
}
