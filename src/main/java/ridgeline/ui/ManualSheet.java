package ridgeline.ui;

import static ridgeline.ui.kit.Controls.column;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import ridgeline.ui.kit.Controls;
import ridgeline.ui.session.Shell;

/** Shows the manual's section on a page of the window. */
final class ManualSheet {
    private static final String GUIDE = "/ridgeline/manual/first-installation.md";

    private ManualSheet() {}

    static void open(Shell shell) {
        String word = shell.session().view().get().title().toLowerCase(Locale.ROOT);
        List<String> sections = List.of(guide().split("\n## ", -1));
        String section = sections.stream()
                .skip(1)
                .filter(each -> each.lines()
                        .findFirst()
                        .orElse("")
                        .toLowerCase(Locale.ROOT)
                        .contains(word))
                .findFirst()
                .orElse(sections.get(0));
        List<String> paragraphs = Pattern.compile("\n\n|\n(?=\\d\\. |- )")
                .splitAsStream(section.replaceAll("!\\[.*\\)", "")
                        .replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1")
                        .replaceAll("[*`#]", ""))
                .map(paragraph -> paragraph.replaceAll("\\s+", " ").strip())
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
        shell.sheets()
                .open("Manual: " + paragraphs.get(0))
                .wide(640)
                .closeWord("Close")
                .add(column(paragraphs.stream().skip(1).map(Controls::text).toList()));
    }

    private static String guide() {
        try (InputStream in = Objects.requireNonNull(ManualSheet.class.getResourceAsStream(GUIDE))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
