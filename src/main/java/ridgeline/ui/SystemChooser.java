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

/** The real file dialogs, which open where the last one ended. */
final class SystemChooser implements Chooser {
    private final Stage owner;
    private @Nullable File lastFolder;

    SystemChooser(Stage owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> open(String title, boolean several) {
        FileChooser dialog = dialog(title);
        Stream<File> files = several
                ? Stream.ofNullable(dialog.showOpenMultipleDialog(owner)).flatMap(List::stream)
                : Stream.ofNullable(dialog.showOpenDialog(owner));
        return files.map(this::remember).toList();
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        FileChooser dialog = dialog(title);
        String ending = suggestedName.substring(suggestedName.lastIndexOf('.'));
        dialog.setInitialFileName(suggestedName);
        dialog.getExtensionFilters().add(new FileChooser.ExtensionFilter(ending + " files", "*" + ending));
        return Optional.ofNullable(dialog.showSaveDialog(owner)).map(this::remember);
    }

    @Override
    public Optional<Path> folder(String title) {
        var dialog = new DirectoryChooser();
        dialog.setTitle(title);
        return Optional.ofNullable(dialog.showDialog(owner)).map(File::toPath);
    }

    private FileChooser dialog(String title) {
        var dialog = new FileChooser();
        dialog.setTitle(title);
        dialog.setInitialDirectory(
                lastFolder != null && lastFolder.isDirectory()
                        ? lastFolder
                        : new File(System.getProperty("user.home")));
        return dialog;
    }

    private Path remember(File file) {
        lastFolder = file.getParentFile();
        return file.toPath();
    }
}
