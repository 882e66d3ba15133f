package ridgeline.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import ridgeline.ui.kit.Chooser;

/** The real file dialogs, which open where the last one of their kind ended. */
final class SystemChooser implements Chooser {
    private final Stage owner;
    private @Nullable File openedFrom;
    private @Nullable File savedIn;

    SystemChooser(Stage owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open(String title, boolean several) {
        FileChooser dialog = dialog(title, openedFrom);
        Stream<File> files = several
                ? Stream.ofNullable(dialog.showOpenMultipleDialog(owner)).flatMap(List::stream)
                : Stream.ofNullable(dialog.showOpenDialog(owner));
        return files.map(file -> {
                    openedFrom = file.getParentFile();
                    return file.toPath();
                })
                .toList();
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        FileChooser dialog = dialog(title, savedIn);
        String ending = suggestedName.substring(suggestedName.lastIndexOf('.'));
        dialog.setInitialFileName(suggestedName);
        dialog.getExtensionFilters().add(new FileChooser.ExtensionFilter(ending + " files", "*" + ending));
        return Optional.ofNullable(dialog.showSaveDialog(owner)).map(file -> {
            savedIn = file.getParentFile();
            return file.toPath();
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        var dialog = new DirectoryChooser();
        dialog.setTitle(title);
        return Optional.ofNullable(dialog.showDialog(owner)).map(File::toPath);
    }

    private static FileChooser dialog(String title, @Nullable File lastFolder) {
        var dialog = new FileChooser();
        dialog.setTitle(title);
        dialog.setInitialDirectory(
                lastFolder != null && lastFolder.isDirectory()
                        ? lastFolder
                        : new File(System.getProperty("user.home")));
        return dialog;
    }
}
