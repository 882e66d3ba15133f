package ridgeline.ui.setup;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.named;
import static ridgeline.ui.kit.Controls.note;
import static ridgeline.ui.kit.Controls.row;
import static ridgeline.ui.kit.Controls.shares;
import static ridgeline.ui.kit.Controls.text;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.mail.Mailbox;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.kit.Sheet;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.notifying.ContactCard;
import ridgeline.workspace.notifying.ContactImport;

/** The contact book: how to reach each licensee. */
public final class ContactsTopic {
    private ContactsTopic() {}

    static Node of(Shell shell, Runnable again) {
        var list = named(
                "contacts",
                new ListView<>(FXCollections.observableArrayList(
                        shell.useCases().contactBook().list())));
        list.setPrefHeight(260);
        list.setAccessibleText("Contacts");
        list.setPlaceholder(note("No contacts yet. A site's Notify step fills them in."));
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable ContactCard card, boolean empty) {
                super.updateItem(card, empty);
                setText(
                        card == null
                                ? ""
                                : Stream.of(card.licensee(), card.person(), card.email())
                                        .filter(part -> !part.isEmpty())
                                        .collect(Collectors.joining(" · ")));
            }
        });
        Button edit = button(
                "edit-card", "Edit…", () -> edit(shell, list.getSelectionModel().getSelectedItem(), again));
        edit.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        return column(
                text("How to reach each licensee, kept for the next site."),
                list,
                row(edit, button("import-contacts", "Import CSV, xlsx or vCard…", () -> shell.chooser()
                        .open("Choose the contacts")
                        .ifPresent(file -> importFile(shell, file, again)))));
    }

    public static void importFile(Shell shell, Path file, Runnable again) {
        shell.run(
                "Importing contacts",
                progress -> ContactImport.into(shell.useCases().contactBook(), file),
                result -> {
                    shell.session()
                            .news()
                            .set("Imported " + Words.count(result.imported().size(), "contact") + ".");
                    SetupSheet.changed(shell, again).run();
                    shell.doubts(
                            "Not imported",
                            Stream.concat(result.skipped().stream(), result.notes().stream())
                                    .toList());
                });
    }

    public static void edit(Shell shell, ContactCard card, Runnable again) {
        Sheet sheet = shell.sheets().open("Contact for " + card.licensee());
        Form form = sheet.form();
        Field person = form.text("card-person", "Person", card.person());
        Field email = form.text("card-email", "Email", card.email());
        Field address = form.lines("card-address", "Mailing address", card.address());
        Field phone = form.text("card-phone", "Phone", card.phone());
        sheet.add(shares(person, phone), email, address).confirm("Save", () -> {
            email.readOptional(Mailbox::checked);
            shell.useCases()
                    .contactBook()
                    .put(ContactCard.of(card.licensee(), person.text(), email.text(), address.text(), phone.text()));
            sheet.close();
            SetupSheet.changed(shell, again).run();
        });
    }
}
