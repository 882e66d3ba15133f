package ridgeline.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.canvas.Canvas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import ridgeline.testing.Fx;

class BackgroundWorkTest {
    private static final Viewport VIEW = new Viewport(20, 51_200, 51_200, 512, 512);

    private final Background background = new Background();
    private final CompletableFuture<Boolean> gate = new CompletableFuture<>();
    private final List<TileKey> painted = Collections.synchronizedList(new ArrayList<>());

    @AfterEach
    void close() {
        background.close();
    }

    @Test
    void anAnswerIsGivenOnlyForItsOwnQuestion() {
        var asked = Collections.synchronizedList(new ArrayList<Integer>());
        var squares = new Lookup<Integer, Integer>(
                background,
                number -> {
                    gate.join();
                    asked.add(number);
                    return number * number;
                },
                () -> {});
        Fx.run(() -> List.of(2, 3, 4).forEach(squares::get));
        finish();
        assertThat(asked).containsExactly(2, 4);
        assertThat(Fx.get(() -> squares.get(4))).contains(16);
        assertThat(Fx.get(() -> squares.get(5))).isEmpty();
    }

    @Test
    void anAnswerOnItsWayIsWorkedOutAgainWhenTheDataChanges() {
        var runs = new AtomicInteger();
        var latest =
                new Lookup<String, Integer>(background, question -> gate.join() ? runs.incrementAndGet() : 0, () -> {});
        Fx.run(() -> {
            latest.get("HAAT");
            latest.forget();
        });
        finish();
        assertThat(Fx.get(() -> latest.get("HAAT"))).contains(2);
    }

    @Test
    void coarseTilesComeFirstAndThoseOfAnOldViewAreDropped() {
        TileLayer layer = layer(Long.MAX_VALUE);
        draw(layer, VIEW.panned(10_240, 0));
        draw(layer, VIEW);
        finish();
        assertThat(painted.subList(0, 2)).containsExactly(new TileKey(16, 40, 50), new TileKey(16, 50, 50));
        assertThat(painted.subList(2, painted.size()))
                .containsExactlyInAnyOrder(
                        new TileKey(20, 200, 200),
                        new TileKey(20, 201, 200),
                        new TileKey(20, 200, 201),
                        new TileKey(20, 201, 201));
    }

    @Test
    void theCacheStaysWithinItsBytesAndKeepsWhatIsInView() {
        long limit = 12 * Picture.IMAGE_BYTES;
        TileLayer layer = layer(limit);
        for (int pan = 5; pan >= 0; pan--) {
            draw(layer, VIEW.panned(pan * 2048, 0));
            finish();
        }
        assertThat(Fx.get(layer::bytes)).isBetween(8 * Picture.IMAGE_BYTES, limit);
        painted.clear();
        draw(layer, VIEW);
        finish();
        assertThat(painted).isEmpty();
    }

    private TileLayer layer(long maxBytes) {
        var layer = new TileLayer(background, 1, Viewport.MIN_STEP, maxBytes, () -> {});
        layer.paintWith(key -> {
            gate.join();
            painted.add(key);
            return new Picture.Still(Optional.empty(), Optional.empty());
        });
        return layer;
    }

    private static void draw(TileLayer layer, Viewport view) {
        Fx.run(() -> layer.draw(new Canvas().getGraphicsContext2D(), view));
    }

    private void finish() {
        gate.complete(true);
        Fx.await("the background", background::idle);
    }
}
