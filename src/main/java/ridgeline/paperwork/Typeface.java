package ridgeline.paperwork;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import ridgeline.base.Words;

/** One paper's embedded fonts. A letter that they lack is printed as its Unicode number, and reported. */
final class Typeface {
    private static final BaseFont REGULAR = load("LiberationSans-Regular.ttf");
    private static final BaseFont BOLD = load("LiberationSans-Bold.ttf");

    private final Set<String> lacking = new LinkedHashSet<>();

    private static BaseFont load(String name) {
        try (InputStream in = Objects.requireNonNull(BaseFont.class.getResourceAsStream("/liberation/" + name), name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, in.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Phrase regular(String text, float size) {
        return phrase(text, REGULAR, size);
    }

    Phrase bold(String text, float size) {
        return phrase(text, BOLD, size);
    }

    float width(String text, float size) {
        return REGULAR.getWidthPoint(printable(text, REGULAR), size);
    }

    private Phrase phrase(String text, BaseFont font, float size) {
        var words = new Chunk(printable(text, font), new Font(font, size));
        // Not after a hyphen, which would part a longitude from its minus sign and cut call signs in two.
        words.setSplitCharacter((start, current, end, letters, chunks) -> letters[current] == ' ');
        return new Phrase(size * 1.28f, words);
    }

    private String printable(String text, BaseFont font) {
        var printable = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\R", "\n")
                .codePoints()
                .forEach(letter -> {
                    if (letter == '\n' || (letter >= ' ' && letter <= '~')) {
                        printable.append((char) letter);
                    } else if (Character.isISOControl(letter) || Character.isSpaceChar(letter)) {
                        printable.append(' ');
                    } else if (prints(letter, font)) {
                        printable.appendCodePoint(letter);
                    } else {
                        String number = String.format(Locale.ROOT, "[U+%04X]", letter);
                        lacking.add(number);
                        printable.append(number);
                    }
                });
        return printable.toString();
    }

    /** The fonts have Hebrew, but it would be set backwards. */
    private static boolean prints(int letter, BaseFont font) {
        return Character.isBmpCodePoint(letter)
                && font.charExists(letter)
                && Character.getType(letter) != Character.FORMAT
                && Character.getDirectionality(letter) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
    }

    List<String> warnings() {
        return lacking.isEmpty()
                ? List.of()
                : List.of("The PDF font lacks " + Words.count(lacking.size(), "character") + ", printed as "
                        + Words.list(lacking.stream().limit(5).toList()) + (lacking.size() > 5 ? " and so on" : "")
                        + "; spell the name or address in Latin letters to avoid this.");
    }
}
