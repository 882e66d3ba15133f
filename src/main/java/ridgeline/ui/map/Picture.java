package ridgeline.ui.map;

import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** What a tile shows. */
interface Picture {
    long IMAGE_BYTES = 4L * TileKey.SIZE * TileKey.SIZE;

    /** Empty when there is nothing to draw. */
    Optional<Image> image();

    long bytes();

    /** Why part of it is lacking. */
    default Optional<String> trouble() {
        return Optional.empty();
    }

    /** A picture that never changes. */
    record Still(Optional<Image> image, Optional<String> trouble) implements Picture {
        static Still of(int[] argb, @Nullable String trouble) {
            var image = new WritableImage(TileKey.SIZE, TileKey.SIZE);
            image.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            TileKey.SIZE,
                            TileKey.SIZE,
                            PixelFormat.getIntArgbPreInstance(),
                            argb,
                            0,
                            TileKey.SIZE);
            return new Still(Optional.of(image), Optional.ofNullable(trouble));
        }

        /** The renderer keeps a copy. */
        @Override
        public long bytes() {
            return 2 * IMAGE_BYTES;
        }
    }
}
