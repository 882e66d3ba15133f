package ridgeline.ui.map;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** Tiles painted in the background, coarse ones first, and kept up to a number of bytes. Each frame replaces the queue. */
final class TileLayer {
    private static final Picture FAILED =
            new Picture.Still(Optional.empty(), Optional.of("Part of the map could not be drawn."));
    private static final int COARSE_STEPS = 4;

    /** The steps, from a tile's own, whose tiles may stand in for it; best first. */
    private static final int[] STAND_INS = {1, -1, 2, -2, -3, -4, -5, -6, -8};

    private final Background background;
    private final int threads;
    private final int minStep;
    private final long maxBytes;
    private final Runnable arrived;
    private final Map<TileKey, Picture> kept = new LinkedHashMap<>(64, 0.75f, true);
    private final Deque<TileKey> queue = new ArrayDeque<>();
    private final Set<TileKey> painting = new HashSet<>();
    private Set<TileKey> showing = Set.of();
    private @Nullable Function<TileKey, Picture> painter;
    private long bytes;

    TileLayer(Background background, int threads, int minStep, long maxBytes, Runnable arrived) {
        this.background = background;
        this.threads = threads;
        this.minStep = minStep;
        this.maxBytes = maxBytes;
        this.arrived = arrived;
    }

    /** Forgets every tile, also those on their way. */
    void paintWith(@Nullable Function<TileKey, Picture> newPainter) {
        painter = newPainter;
        kept.clear();
        bytes = 0;
        hide();
    }

    void hide() {
        queue.clear();
        showing = Set.of();
    }

    void draw(GraphicsContext g, Viewport view) {
        hide();
        if (painter == null || view.step() < minStep) {
            return;
        }
        List<TileKey> keys = TileKey.showing(view);
        showing = new HashSet<>(keys);
        var coarse = new LinkedHashSet<TileKey>();
        for (TileKey key : keys) {
            Picture picture = kept.get(key);
            if (picture != null) {
                picture.image()
                        .ifPresent(image -> g.drawImage(image, key.left() - view.left(), key.top() - view.top()));
            } else {
                queue.add(key);
                if (!drawStandIn(g, view, key) && key.step() - COARSE_STEPS >= minStep) {
                    coarse.addAll(key.at(key.step() - COARSE_STEPS));
                }
            }
        }
        showing.addAll(coarse);
        coarse.forEach(queue::addFirst);
        pump();
    }

    /** Why a tile in view is not whole. */
    Optional<String> trouble() {
        return showing.stream()
                .flatMap(key -> Stream.ofNullable(kept.get(key)))
                .flatMap(picture -> picture.trouble().stream())
                .findFirst();
    }

    long bytes() {
        return bytes;
    }

    private boolean drawStandIn(GraphicsContext g, Viewport view, TileKey key) {
        for (int steps : STAND_INS) {
            List<TileKey> others = key.step() + steps < minStep ? List.of() : key.at(key.step() + steps);
            if (!others.isEmpty() && kept.keySet().containsAll(others)) {
                others.forEach(other -> Objects.requireNonNull(kept.get(other))
                        .image()
                        .ifPresent(image -> drawPart(g, view, key, other, image)));
                return true;
            }
        }
        return false;
    }

    private static void drawPart(GraphicsContext g, Viewport view, TileKey key, TileKey other, Image image) {
        double scale = key.scaleTo(other.step());
        double left = Math.max(key.left(), Math.rint(other.left() / scale));
        double top = Math.max(key.top(), Math.rint(other.top() / scale));
        double width = Math.min(key.left() + TileKey.SIZE, Math.rint((other.left() + TileKey.SIZE) / scale)) - left;
        double height = Math.min(key.top() + TileKey.SIZE, Math.rint((other.top() + TileKey.SIZE) / scale)) - top;
        if (width > 0 && height > 0) {
            g.drawImage(
                    image,
                    Math.max(0, left * scale - other.left()),
                    Math.max(0, top * scale - other.top()),
                    width * scale,
                    height * scale,
                    left - view.left(),
                    top - view.top(),
                    width,
                    height);
        }
    }

    private void pump() {
        Function<TileKey, Picture> asked = painter;
        while (asked != null && painting.size() < threads && !queue.isEmpty()) {
            TileKey key = queue.remove();
            if (!kept.containsKey(key) && painting.add(key)) {
                background.run(() -> asked.apply(key), picture -> {
                    painting.remove(key);
                    if (asked.equals(painter)) {
                        keep(key, picture.orElse(FAILED));
                    }
                    pump();
                    arrived.run();
                });
            }
        }
    }

    private void keep(TileKey key, Picture picture) {
        kept.put(key, picture);
        bytes += picture.bytes();
        // Tiles in view stay whatever their size, or a large screen would paint them for ever.
        for (var oldest = kept.entrySet().iterator(); bytes > maxBytes && oldest.hasNext(); ) {
            var entry = oldest.next();
            if (!showing.contains(entry.getKey())) {
                bytes -= entry.getValue().bytes();
                oldest.remove();
            }
        }
    }
}
