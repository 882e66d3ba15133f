package ridgeline.ui.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import ridgeline.base.FileNames;

/** The system's file dialogs. They are native, and so the one part of the window that a test stands in for. */
public interface Chooser {
    List<Path> open(String title, boolean several);

    Optional<Path> save(String title, String suggestedName);

    Optional<Path> folder(String title);

    default Optional<Path> open(String title) {
        return open(title, false).stream().findFirst();
    }

    /** A suggested file name, with nothing in it that a file system could refuse. */
    static String fileName(String subject, String rest) {
        return FileNames.stem(subject) + "-" + rest;
    }
}
