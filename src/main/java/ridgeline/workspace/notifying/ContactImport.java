package ridgeline.workspace.notifying;

import ezvcard.VCard;
import ezvcard.io.text.VCardReader;
import ezvcard.property.Address;
import ezvcard.property.TextProperty;
import ezvcard.property.VCardProperty;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.PostalColumns;
import ridgeline.base.Problem;
import ridgeline.base.Table;
import ridgeline.base.TextFile;
import ridgeline.base.Words;

/** Reads contacts from a CSV, xlsx or vCard file into the contact book. */
public final class ContactImport {
    /** The cards that were taken, and a sentence for each row or card that was not. */
    public record Result(List<ContactCard> imported, List<String> skipped, List<String> notes) {}

    private static final int MAX_MEGABYTES = 10;

    /** With the headings of Outlook's, Google's and Thunderbird's exports. */
    private static final List<Table.Column> COLUMNS = Stream.concat(
                    Stream.of(
                            Table.Column.optional(
                                    "licensee",
                                    "licensee name",
                                    "company",
                                    "organization",
                                    "organisation",
                                    "organization name",
                                    "organization 1 - name"),
                            Table.Column.optional("call sign", "station"),
                            Table.Column.optional(
                                    "person",
                                    "name",
                                    "full name",
                                    "display name",
                                    "contact",
                                    "contact name",
                                    "contact person",
                                    "attention",
                                    "attn"),
                            Table.Column.optional("first name", "given name"),
                            Table.Column.optional("last name", "family name", "surname"),
                            Table.Column.optional(
                                    "email", "e-mail address", "contact email", "primary email", "e-mail 1 - value"),
                            Table.Column.optional(
                                    "address",
                                    "postal address",
                                    "mailing address",
                                    "street",
                                    "street address",
                                    "address 1",
                                    "business street",
                                    "work address",
                                    "address 1 - street"),
                            Table.Column.optional("formatted address", "address 1 - formatted"),
                            Table.Column.optional(
                                    "second email", "e-mail 2 address", "e-mail 2 - value", "secondary email"),
                            Table.Column.optional("mobile", "mobile phone", "mobile number", "cell", "cell phone"),
                            Table.Column.optional(
                                    "phone",
                                    "telephone",
                                    "phone number",
                                    "contact phone",
                                    "business phone",
                                    "work phone",
                                    "phone 1 - value")),
                    PostalColumns.BESIDE_THE_STREET.stream())
            .toList();

    private final Map<String, ContactCard> cards = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();

    private ContactImport() {}

    /** What the file gives replaces what the book has; what it leaves empty is kept. */
    public static Result into(ContactBook book, Path file) {
        TextFile.requireAtMost(file, MAX_MEGABYTES);
        var found = new ContactImport();
        var notes = new ArrayList<String>();
        if (!found.readVCards(file)) {
            var filled = new LinkedHashSet<String>();
            notes.addAll(Table.read(file, MAX_MEGABYTES, COLUMNS, row -> {
                        List<String> headings = row.header().headings();
                        IntStream.range(0, Math.min(headings.size(), row.cells().size()))
                                .filter(place -> !row.cells().get(place).isEmpty()
                                        && !row.header().places().containsValue(place))
                                .mapToObj(headings::get)
                                .forEach(filled::add);
                        found.take("Row " + row.number(), () -> card(row));
                    })
                    .notes());
            if (!filled.isEmpty()) {
                notes.add("These columns are not used, and were left out: " + Words.list(filled) + ".");
            }
        }
        if (found.cards.isEmpty()) {
            throw Problem.badInput(file + " has no usable contact. "
                    + found.skipped.stream()
                            .findFirst()
                            .orElse("Give each a licensee, and an email or mailing address."));
        }
        List<ContactCard> imported = List.copyOf(found.cards.values());
        book.merge(imported, true);
        return new Result(imported, found.skipped, notes);
    }

    private void take(String where, Supplier<ContactCard> reading) {
        try {
            ContactCard card = reading.get();
            if (card.equals(ContactCard.blank(card.licensee()))) {
                throw Problem.badInput("It has no contact details for " + card.licensee() + ".");
            }
            ContactCard earlier = cards.putIfAbsent(ContactCard.key(card.licensee()), card);
            if (earlier != null && !earlier.equals(card)) {
                throw Problem.badInput(card.licensee()
                        + " already has a contact earlier in the file, and the book keeps only one per licensee.");
            }
        } catch (Problem unusable) {
            skipped.add(where + " was left out. " + unusable.getMessage());
        }
    }

    private static ContactCard card(Table.Row row) {
        if (row.overlong()) {
            throw Problem.badInput("It has more cells than the header; put an address with commas in quotes.");
        }
        return ContactCard.of(
                first(row.text("licensee"), row.text("call sign")),
                first(row.text("person"), row.text("first name") + " " + row.text("last name")),
                firstOfSeveral(first(row.text("email"), row.text("second email"))),
                first(
                        PostalColumns.address(row, firstOfSeveral(row.text("address"))),
                        firstOfSeveral(row.text("formatted address"))),
                firstOfSeveral(first(row.text("phone"), row.text("mobile"))));
    }

    /** Google puts three colons between values. */
    private static String firstOfSeveral(String cell) {
        return cell.split(":::", -1)[0].strip();
    }

    /** False if the file is not one of vCards. */
    private boolean readVCards(Path file) {
        try {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                return false;
            }
            List<String> lines;
            try (BufferedReader text = TextFile.open(file)) {
                // Android ends a quoted-printable value with a soft break and an empty line.
                lines = text.lines()
                        .collect(Collectors.joining("\n"))
                        .replaceAll("=\n\n(?=[A-Za-z][\\w.-]*[;:])", "\n")
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(String::stripTrailing)
                        .dropWhile(line -> !line.strip().equalsIgnoreCase("BEGIN:VCARD"))
                        .toList();
            }
            try (var reader = new VCardReader(String.join("\r\n", lines))) {
                reader.setDefaultQuotedPrintableCharset(StandardCharsets.UTF_8);
                int number = 0;
                for (VCard vcard : reader.readAll()) {
                    take("Card " + ++number, () -> card(vcard));
                }
            }
            return !lines.isEmpty();
        } catch (UncheckedIOException e) {
            throw Problem.cannotRead(file, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    private static ContactCard card(VCard vcard) {
        String name = text(vcard.getFormattedName());
        if (name.isBlank() && vcard.getStructuredName() != null) {
            name = (Objects.toString(vcard.getStructuredName().getGiven(), "") + " "
                            + Objects.toString(vcard.getStructuredName().getFamily(), ""))
                    .strip();
        }
        String licensee = first(
                vcard.getOrganizations().stream()
                        .flatMap(organization -> organization.getValues().stream())
                        .findFirst()
                        .orElse(""),
                name);
        return ContactCard.of(
                licensee,
                name.equals(licensee) ? "" : name,
                preferred(vcard.getEmails()).map(ContactImport::text).orElse(""),
                preferred(vcard.getAddresses()).map(ContactImport::postal).orElse(""),
                preferred(vcard.getTelephoneNumbers())
                        .map(phone -> phone.getUri() != null
                                ? phone.getUri().getNumber()
                                : Objects.toString(phone.getText(), ""))
                        .orElse(""));
    }

    private static String postal(Address address) {
        String street = Stream.of(
                        address.getStreetAddresses(),
                        address.getExtendedAddresses(),
                        address.getPoBoxes().stream().map(PostalColumns::box).toList())
                .map(parts -> String.join(", ", parts))
                .collect(Collectors.joining("\n"));
        return first(
                PostalColumns.lines(
                        street,
                        String.join(", ", address.getLocalities()),
                        String.join(", ", address.getRegions()),
                        String.join(", ", address.getPostalCodes()),
                        String.join(", ", address.getCountries())),
                Objects.toString(address.getLabel(), ""));
    }

    /** The one marked as preferred, else the first at work, else the first. */
    private static <P extends VCardProperty> Optional<P> preferred(List<P> properties) {
        return properties.stream().min(Comparator.comparingInt(property -> {
            List<String> types = property.getParameters("TYPE").stream()
                    .map(type -> type.toLowerCase(Locale.ROOT))
                    .toList();
            return types.contains("pref") || "1".equals(property.getParameter("PREF"))
                    ? 0
                    : types.contains("work") ? 1 : 2;
        }));
    }

    private static String text(@Nullable TextProperty property) {
        return property == null ? "" : Objects.toString(property.getValue(), "");
    }

    private static String first(String text, String otherwise) {
        return text.isBlank() ? otherwise : text;
    }
}
