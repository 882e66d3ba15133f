package ridgeline.base;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Lets one writer at a time, in any process, read a file and write it back. */
public final class LockFile {
    /** The system's lock is held by a whole process, so its threads take turns here. */
    private static final Object THIS_PROCESS = new Object();

    /** Work on files. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws IOException;
    }

    private LockFile() {}

    public static <T> T holding(Path lock, Work<T> work) {
        Path folder = Objects.requireNonNull(lock.toAbsolutePath().getParent());
        synchronized (THIS_PROCESS) {
            try {
                Files.createDirectories(folder);
                try (FileChannel channel =
                        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    channel.lock();
                    return work.run();
                }
            } catch (IOException e) {
                throw Problem.cannotWrite(folder, e);
            }
        }
    }
}
