package ridgeline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.workspace.notifying.ContactCard;
import ridgeline.workspace.notifying.ContactImport;
import ridgeline.workspace.notifying.ContactLookup;
import ridgeline.workspace.notifying.LicenseeNotice;

@Command(
        description = "Manage the contact book of TV licensees.",
        subcommands = {
            ContactsCommand.ListCards.class,
            ContactsCommand.SetCard.class,
            ContactsCommand.Remove.class,
            ContactsCommand.Import.class,
            ContactsCommand.Lookup.class
        })
final class ContactsCommand extends Group {
    private static String describe(ContactCard card) {
        String details = Stream.of(card.person(), card.email(), card.address().replace("\n", ", "), card.phone())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return details.isEmpty() ? "no address" : details;
    }

    @Command(name = "list", description = "List the book, or the licensees of one site.")
    static final class ListCards extends Action {
        @Option(
                names = "--site",
                paramLabel = "NAME",
                description = "This site's licensees, with or without an address.")
        @Nullable
        String site;

        @Override
        void run() {
            if (site != null) {
                var workspace = workspace();
                List<LicenseeNotice> notices =
                        useCases().noticeWriter().allKnown(workspace.sites().get(site));
                notices.forEach(notice -> say(notice + "\n  " + describe(notice.contact())
                        + (notice.contact().email().isEmpty()
                                        && notice.contact().address().isEmpty()
                                ? "; see " + notice.publicFile()
                                : "")));
                if (notices.isEmpty()) {
                    say("The site has no licensee to notify.");
                }
                printJson(Map.of("contacts", SiteNotifyCommand.json(notices)));
                return;
            }
            List<ContactCard> cards = useCases().contactBook().list();
            cards.forEach(card -> say(card.licensee() + "\n  " + describe(card)));
            if (cards.isEmpty()) {
                say("The contact book is empty; fill it with 'ridgeline contacts set', 'import' or 'lookup'.");
            }
            printJson(Map.of("contacts", cards));
        }
    }

    @Command(
            name = "set",
            aliases = "add",
            description = "Add a licensee, or change the parts that you give. An empty value clears a part.")
    static final class SetCard extends Action {
        @Parameters(paramLabel = "LICENSEE", description = "The name as the FCC lists it, or a station's call sign.")
        String licensee;

        @Option(names = "--person", paramLabel = "NAME", description = "The person to write to.")
        @Nullable
        String person;

        @Option(names = "--email", paramLabel = "ADDRESS", description = "The email address.")
        @Nullable
        String email;

        @Option(names = "--address", paramLabel = "TEXT", description = "The mailing address.")
        @Nullable
        String address;

        @Option(names = "--phone", paramLabel = "NUMBER", description = "The phone number.")
        @Nullable
        String phone;

        @Override
        void run() {
            if (person == null && email == null && address == null && phone == null) {
                throw Problem.badInput("There is nothing to set; give --person, --email, --address or --phone.");
            }
            ContactCard card = useCases()
                    .contactBook()
                    .edit(
                            licensee,
                            old -> ContactCard.of(
                                    old.licensee(),
                                    Objects.requireNonNullElse(person, old.person()),
                                    Objects.requireNonNullElse(email, old.email()),
                                    Objects.requireNonNullElse(address, old.address()),
                                    Objects.requireNonNullElse(phone, old.phone())));
            say(card.licensee() + ": " + describe(card));
            printJson(card);
        }
    }

    @Command(name = "remove", description = "Remove a licensee from the book. Notices on record keep its address.")
    static final class Remove extends Action {
        @Parameters(paramLabel = "LICENSEE", description = "Its name in the book.")
        String licensee;

        @Override
        void run() {
            useCases().contactBook().remove(licensee);
            say("Removed " + licensee + ".");
            printJson(Map.of("removed", licensee));
        }
    }

    @Command(name = "import", description = "Add contacts from a CSV, xlsx or vCard file.")
    static final class Import extends Action {
        @Parameters(
                paramLabel = "FILE",
                description = "vCards, or a table headed licensee, person, email, address, phone.")
        Path file;

        @Override
        void run() {
            ContactImport.Result result = ContactImport.into(useCases().contactBook(), file);
            result.skipped().forEach(this::warn);
            result.notes().forEach(this::warn);
            say("Imported " + Words.count(result.imported().size(), "contact")
                    + (result.skipped().isEmpty()
                            ? "."
                            : ", and left out " + result.skipped().size() + "."));
            printJson(result);
        }
    }

    @Command(
            name = "lookup",
            description = "Fill in a site's missing addresses from the FCC's public files.",
            footer = ContactLookup.CREDIT)
    static final class Lookup extends SiteAction {
        @Override
        void run() {
            ContactLookup.Result result = useCases().contactLookup().fill(site(), progress());
            result.found().forEach(card -> say(card.licensee() + "\n  " + describe(card)));
            result.missing().forEach(this::warn);
            say("Found " + Words.count(result.found().size(), "licensee") + ". " + ContactLookup.CREDIT);
            printJson(result);
        }
    }
}
