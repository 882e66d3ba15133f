package ridgeline.ui.papers;

import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.small;
import static ridgeline.ui.kit.Controls.text;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Latest;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.ui.session.View;

/** A site's notes and photos, and the dialog that adds one. */
public final class NotesView {
    private static final int THUMBNAIL_PX = 96;

    private NotesView() {}

    /** The photos of one note, small. A click shows one large. */
    static Node photos(Shell shell, List<Attachment> photos) {
        FlowPane shown = row();
        for (Attachment photo : photos) {
            Button open = small("photo", photo.name(), () -> enlarge(shell, photo));
            open.setAccessibleText("Show the photo " + photo.name());
            new Latest()
                    .compute(
                            () -> shell.workspace()
                                    .sites()
                                    .intact(photo)
                                    .map(jpeg -> new Image(
                                            new ByteArrayInputStream(jpeg), THUMBNAIL_PX, THUMBNAIL_PX, true, true)),
                            picture -> picture.ifPresent(small -> {
                                open.setText("");
                                open.setGraphic(new ImageView(small));
                            }),
                            unreadable -> {});
            shown.getChildren().add(open);
        }
        return shown;
    }

    private static void enlarge(Shell shell, Attachment photo) {
        shell.run(
                "Opening the photo",
                progress -> new Image(
                        new ByteArrayInputStream(shell.workspace().sites().bytes(photo))),
                picture -> {
                    var view = new ImageView(picture);
                    view.setPreserveRatio(true);
                    view.setFitWidth(Math.min(560, picture.getWidth()));
                    view.setAccessibleText(photo.name());
                    shell.sheets()
                            .open(photo.name())
                            .wide(620)
                            .closeWord("Close")
                            .add(view);
                });
    }

    /** Asks for a note, with these photos to begin with. */
    public static void add(Shell shell, Site site, List<Path> dropped) {
        Sheet sheet = shell.sheets().open("Add a note to '" + site.name() + "'", "note/" + site.id());
        Field text =
                sheet.form().lines("note-text", "Note", "").hint("Mount, cable run, what the next crew should know");
        ObservableList<Path> photos = FXCollections.observableArrayList(dropped);
        VBox listed = column();
        Runnable list = () -> listed.getChildren()
                .setAll(photos.stream()
                        .map(photo -> row(
                                text(String.valueOf(photo.getFileName())),
                                small("remove-photo", "Remove", () -> photos.remove(photo))))
                        .toList());
        photos.subscribe(list);
        list.run();
        sheet.add(
                        text,
                        listed,
                        row(small(
                                "add-photos",
                                "Add photos…",
                                () -> photos.addAll(shell.chooser().open("Photos, as JPEG or PNG", true)))),
                        note("The record prints notes and photos, and exports carry them."))
                .confirm("Save the note", () -> {
                    String typed = text.text();
                    List<Path> chosen = List.copyOf(photos);
                    sheet.finish(
                            "Saving the note",
                            progress -> shell.useCases().siteNotes().add(site, typed, chosen, progress),
                            saved -> shell.session().view().set(View.PAPERS));
                });
    }
}
