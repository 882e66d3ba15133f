package ridgeline.workspace.notifying;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import ridgeline.base.Download;
import ridgeline.base.Json;
import ridgeline.base.PostalColumns;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.site.Site;
import ridgeline.stations.AffectedStation;
import ridgeline.workspace.Home;

/** Fills gaps in the contact book from the FCC's public inspection files. */
public final class ContactLookup {
    /** The service's terms ask for this notice. */
    public static final String CREDIT =
            "This product uses the FCC Data API but is not endorsed or certified by the FCC.";

    /** The setting that holds the service's address, with {id} for the facility id. */
    public static final String ADDRESS = "contacts.publicFileUrl";

    private static final String DEFAULT_ADDRESS = "https://publicfiles.fcc.gov/api/service/tv/facility/id/{id}.json";
    private static final int MAX_BYTES = 2 << 20;

    /** The cards found, and a sentence for each licensee that got none. */
    public record Result(List<ContactCard> found, List<String> missing) {}

    private final Home home;
    private final ContactBook contactBook;
    private final NoticeWriter notices;

    public ContactLookup(Home home, ContactBook contactBook, NoticeWriter notices) {
        this.home = home;
        this.contactBook = contactBook;
        this.notices = notices;
    }

    /** Looks up the site's licensees that lack an address. Nothing in the book is replaced, and after a refusal the rest are listed with their pages. */
    public Result fill(Site site, Progress progress) {
        if (home.practice() || site.practice()) {
            throw Problem.refused(
                    "The practice world's licensees are invented, so there is nothing to look up; type their addresses.");
        }
        List<LicenseeNotice> wanting = notices.allKnown(site).stream()
                .filter(notice -> notice.contact().address().isEmpty()
                        || notice.contact().email().isEmpty())
                .toList();
        var found = new ArrayList<ContactCard>();
        var missing = new ArrayList<String>();
        for (int i = 0; i < wanting.size(); i++) {
            progress.report("Looking up licensees", (double) i / wanting.size());
            progress.stopIfCanceled();
            Optional<ContactCard> card;
            try {
                card = lookUp(wanting.get(i), missing);
            } catch (Problem refused) {
                progress.stopIfCanceled();
                if (refused.kind() == Problem.Kind.BAD_INPUT) {
                    throw refused;
                }
                missing.add("The lookup failed. " + refused.getMessage());
                wanting.subList(i, wanting.size())
                        .forEach(left -> missing.add(left + " was not looked up. See " + left.publicFile()));
                break;
            }
            card.ifPresent(known -> {
                contactBook.merge(List.of(known), false);
                found.add(known);
            });
        }
        progress.report("Looking up licensees", 1);
        return new Result(found, missing);
    }

    private Optional<ContactCard> lookUp(LicenseeNotice notice, List<String> missing) {
        String why = "has no public file with an address, as is usual for translators";
        for (AffectedStation station : notice.stations()) {
            JsonNode facility = station.facilityId().matches("\\d+") ? facility(station.facilityId()) : Json.object();
            String party = text(facility, "partyName");
            if (party.isEmpty()) {
                continue;
            }
            // A sold station's address must not be filed under its old licensee, whose other stations it would
            // misdirect.
            if (!station.licensee().isBlank() && !ContactCard.key(party).equals(ContactCard.key(station.licensee()))) {
                why = "is not the licensee that the public file gives for " + station.callSign() + ", which is " + party
                        + "; update the station data";
                continue;
            }
            ContactCard card =
                    card(notice.contact().licensee(), station.licensee().isBlank() ? party : "", facility);
            if (!card.address().isEmpty() || !card.email().isEmpty()) {
                return Optional.of(card);
            }
        }
        missing.add(notice + " " + why + ". See " + notice.publicFile());
        return Optional.empty();
    }

    private static ContactCard card(String licensee, String firstLine, JsonNode facility) {
        String zip = text(facility, "partyZip1")
                + (text(facility, "partyZip2").isEmpty() ? "" : "-" + text(facility, "partyZip2"));
        String street = text(facility, "partyAddress1") + "\n" + text(facility, "partyAddress2");
        String address = street.isBlank()
                ? ""
                : PostalColumns.lines(
                        firstLine + "\n" + street, text(facility, "partyCity"), text(facility, "partyState"), zip, "");
        JsonNode studio = facility.path("mainStudioContact");
        try {
            return ContactCard.of(licensee, "", text(studio, "contactEmail"), address, text(facility, "partyPhone"));
        } catch (Problem badEmail) {
            return ContactCard.of(licensee, "", "", address, text(facility, "partyPhone"));
        }
    }

    private JsonNode facility(String id) {
        String address = home.settings().get(ADDRESS).orElse(DEFAULT_ADDRESS).replace("{id}", id);
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "ridgeline-" + UUID.randomUUID() + ".json");
        try {
            try {
                return new Download(home.network(), MAX_BYTES).fetch(URI.create(address), file, Progress.NONE)
                        ? Json.MAPPER
                                .readTree(Files.readAllBytes(file))
                                .path("results")
                                .path("facility")
                        : Json.object();
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (JsonProcessingException e) {
            throw Problem.failed(
                    address
                            + " did not answer with JSON; try again later, or read the station's public file in a browser and type the address.",
                    e);
        } catch (IllegalArgumentException e) {
            throw Problem.badInput("The setting " + ADDRESS + " is not a web address; correct it or remove it.", e);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    private static String text(JsonNode node, String member) {
        return node.path(member).asText("").strip();
    }
}
