package ridgeline.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import ridgeline.ui.kit.Fonts;

/** Places a frame's labels, the most needed first, so that none covers another, a mark or a control, or leaves the view. */
final class MapLabels {
    static final Font PLAIN = Fonts.plain(12);
    static final Font BOLD = Fonts.bold(12);

    private static final double LINE_PX = 15;
    private static final int MAX_MEASURED = 4000;
    private static final Map<Map.Entry<Font, String>, Double> WIDTHS = new HashMap<>();

    /** Which label gives way to which, and how each looks. */
    enum Rank {
        /** Filled with its color. */
        KEY,
        /** On paper, outlined in its color. */
        DETAIL,
        STATION,
        /** Bare, with a halo. */
        NAME
    }

    /**
     * A label that is asked for. Its first line is the heading.
     *
     * @param anchors where it may go, best first
     * @param gap how far beside its anchor it stands; 0 centers it there
     */
    record Request(
            Rank rank,
            String text,
            Color color,
            List<Point2D> anchors,
            double gap,
            @Nullable Runnable action) {}

    /** A label that found room. */
    record Placed(String text, Rectangle2D box) {}

    private final Frame frame;
    private final List<Request> requests = new ArrayList<>();
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Placed> placed = new ArrayList<>();

    MapLabels(Frame frame) {
        this.frame = frame;
    }

    void add(Request request) {
        requests.add(request);
    }

    /** Ahead of the others of its rank. */
    void first(Request request) {
        requests.add(0, request);
    }

    void beside(Rank rank, String text, Color color, Point2D anchor, double gap) {
        add(new Request(rank, text, color, List.of(anchor), gap, null));
    }

    void along(Rank rank, String text, Color color, List<Point2D> anchors) {
        add(new Request(rank, text, color, anchors, 0, null));
    }

    void avoid(Rectangle2D box) {
        taken.add(box);
    }

    List<Placed> placed() {
        return placed;
    }

    void draw() {
        requests.sort(Comparator.comparing(Request::rank));
        frame.g.setTextBaseline(VPos.CENTER);
        for (Request request : requests) {
            List<String> lines = request.text().lines().toList();
            room(request, lines).ifPresent(box -> {
                paint(request, lines, box);
                placed.add(new Placed(request.text(), box));
                avoid(new Rectangle2D(box.getMinX() - 3, box.getMinY() - 2, box.getWidth() + 6, box.getHeight() + 4));
                if (request.action() != null) {
                    frame.onClick(box::contains, request.action());
                }
            });
        }
    }

    private Optional<Rectangle2D> room(Request request, List<String> lines) {
        boolean bare = request.rank() == Rank.NAME;
        double width = bare ? 2 : 12;
        width += IntStream.range(0, lines.size())
                .mapToDouble(line -> width(lines.get(line), font(request, line)))
                .max()
                .orElse(0);
        double height = lines.size() * LINE_PX + (bare ? 0 : 6);
        double across = request.gap() + width / 2;
        double down = request.gap() + height / 2;
        double[] offsets = request.gap() == 0
                ? new double[] {0, 0}
                : new double[] {
                    across, 0, -across, 0, 0, -down, 0, down, across, -down, -across, -down, across, down, -across, down
                };
        var view = new Rectangle2D(2, 2, Math.max(0, frame.view.width() - 4), Math.max(0, frame.view.height() - 4));
        for (Point2D anchor : request.anchors()) {
            for (int offset = 0; offset < offsets.length && frame.view.shows(anchor); offset += 2) {
                var box = new Rectangle2D(
                        Math.rint(anchor.getX() + offsets[offset] - width / 2),
                        Math.rint(anchor.getY() + offsets[offset + 1] - height / 2),
                        width,
                        height);
                if (view.contains(box) && taken.stream().noneMatch(box::intersects)) {
                    return Optional.of(box);
                }
            }
        }
        return Optional.empty();
    }

    private void paint(Request request, List<String> lines, Rectangle2D box) {
        GraphicsContext g = frame.g;
        Color paper = frame.palette.paper();
        if (request.rank() == Rank.NAME) {
            haloed(g, request.text(), box.getMinX() + 1, box.getMinY() + LINE_PX / 2, request.color(), paper);
            return;
        }
        boolean filled = request.rank() == Rank.KEY;
        g.setFill(filled ? paper : request.color());
        g.fillRoundRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight(), 9, 9);
        g.setFill(filled ? request.color() : paper);
        g.fillRoundRect(box.getMinX() + 1, box.getMinY() + 1, box.getWidth() - 2, box.getHeight() - 2, 7, 7);
        for (int line = 0; line < lines.size(); line++) {
            g.setFont(font(request, line));
            g.setFill(filled ? paper : line == 0 ? request.color() : frame.palette.ink());
            g.fillText(lines.get(line), box.getMinX() + 6, box.getMinY() + 3 + (line + 0.5) * LINE_PX);
        }
    }

    /** Copies of the text make the halo, since stroking glyphs is slow without a graphics card. */
    private static void haloed(GraphicsContext g, String text, double x, double y, Color color, Color halo) {
        g.setFont(PLAIN);
        g.setFill(halo);
        for (int corner = 0; corner < 4; corner++) {
            g.fillText(text, x + (corner < 2 ? -1 : 1), y + (corner % 2 == 0 ? -1 : 1));
        }
        g.setFill(color);
        g.fillText(text, x, y);
    }

    private static Font font(Request request, int line) {
        return line == 0 && request.rank().compareTo(Rank.STATION) < 0 ? BOLD : PLAIN;
    }

    static double width(String words, Font font) {
        if (WIDTHS.size() > MAX_MEASURED) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(Map.entry(font, words), key -> {
            var text = new Text(words);
            text.setFont(font);
            return Math.ceil(text.getLayoutBounds().getWidth());
        });
    }
}
