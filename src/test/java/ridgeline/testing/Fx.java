package ridgeline.testing;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import javax.imageio.ImageIO;

/** JavaFX for tests: started once, without a display unless {@code -Dridgeline.display=true}. */
public final class Fx {

    private static boolean started;

    private Fx() {}

    /** Call before touching any JavaFX or TestFX class. The headless screen is 1920 x 1080. */
    public static synchronized void start() {
        if (started) {
            return;
        }
        System.setProperty("testfx.robot", "glass");
        if (!Boolean.getBoolean("ridgeline.display")) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
            System.setProperty("headless.geometry", "1920x1080-32");
            System.setProperty("prism.order", "sw");
            System.setProperty("java.awt.headless", "true");
        }
        var running = new CompletableFuture<Boolean>();
        Platform.setImplicitExit(false);
        Platform.startup(() -> running.complete(true));
        started = running.join();
    }

    /** Works something out on the JavaFX thread, and throws what it throws. */
    public static <T> T get(Callable<T> work) {
        start();
        var task = new FutureTask<>(work);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        try {
            return task.get(Wait.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new AssertionError(e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The JavaFX thread did not answer.", e);
        }
    }

    public static void run(Runnable work) {
        get(Executors.callable(work));
    }

    /** Waits until a condition, tested on the JavaFX thread, holds. */
    public static void await(String what, BooleanSupplier condition) {
        Wait.until(what, () -> get(condition::getAsBoolean));
    }

    /** Shows a node in a window of its own, at the screen's corner. */
    public static Stage show(Parent root, int width, int height) {
        return get(() -> {
            var stage = new Stage();
            stage.setScene(new Scene(root, width, height));
            stage.setX(0);
            stage.setY(0);
            stage.show();
            return stage;
        });
    }

    public static BufferedImage snapshot(Node node) {
        WritableImage image = get(() -> node.snapshot(null, null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        return picture;
    }

    public static void savePng(Node node, Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            ImageIO.write(snapshot(node), "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
