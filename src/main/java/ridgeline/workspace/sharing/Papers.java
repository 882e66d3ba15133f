package ridgeline.workspace.sharing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import ridgeline.base.AtomicFile;
import ridgeline.base.FileNames;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Units;
import ridgeline.journal.SiteRows;
import ridgeline.paperwork.Paper;
import ridgeline.paperwork.Printed;
import ridgeline.paperwork.RadioSheet;
import ridgeline.paperwork.RecordPdf;
import ridgeline.signing.Credential;
import ridgeline.site.Site;
import ridgeline.workspace.Credentials;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.linking.Link;
import ridgeline.workspace.linking.Links;
import ridgeline.workspace.registering.DatabaseEvidence;

/** A site's record and its radio's sheet. Printing records nothing. */
public final class Papers {
    private final Home home;
    private final Sites sites;
    private final Links links;
    private final Credentials credentials;

    public Papers(Home home, Sites sites, Credentials credentials, Links links) {
        this.links = links;
        this.home = home;
        this.sites = sites;
        this.credentials = credentials;
    }

    /** Who signs, if anyone, and what the installer should know about that. */
    private record Signing(@Nullable Credential signer, Optional<String> warning) {}

    /** The files that were written, and what the installer should know before handing them on. */
    public record Saved(List<Path> files, List<String> warnings) {}

    /** Records are signed where the workspace has a credential and its passphrase is given. A wrong passphrase is an error. */
    private Signing signing(char @Nullable [] passphrase, String subject) {
        if (!credentials.exists()) {
            return new Signing(
                    null,
                    Optional.of(subject
                            + " unsigned, since this workspace has no credential; create one and print again."));
        }
        return passphrase == null
                ? new Signing(
                        null, Optional.of(subject + " unsigned, since the credential's passphrase was not given."))
                : new Signing(credentials.unlock(passphrase), credentials.expiryWarning());
    }

    /** The record at whatever stage the site has reached. One that cannot be signed is marked as unsigned, with a warning. */
    public Printed record(Site site, char @Nullable [] passphrase) {
        Signing signing = signing(passphrase, "The record is");
        Printed record = print(site, signing.signer);
        return signing.warning.map(record::withWarning).orElse(record);
    }

    private Printed print(Site site, @Nullable Credential signer) {
        return RecordPdf.of(
                site,
                sites.outlines(site),
                sites::intact,
                DatabaseEvidence.address(site, sites).orElse(""),
                home.clock(),
                signer);
    }

    public Printed writeRecord(Site site, Path file, char @Nullable [] passphrase) {
        Printed record = record(site, passphrase);
        AtomicFile.write(file, record.pdf());
        return record;
    }

    /** A name that no earlier record of the site has, so that a signed one is not overwritten. */
    public String recordName(Site site) {
        return FileNames.stem(site.name()) + "-record-"
                + DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm").format(LocalDateTime.now(home.clock())) + ".pdf";
    }

    /** Writes the record of every site that is not archived. No file that is there is replaced. */
    public Saved writeRecords(Path folder, char @Nullable [] passphrase, Progress progress) {
        Signing signing = signing(passphrase, "The records are");
        SiteRows all = sites.all();
        if (!all.damaged().isEmpty()) {
            throw all.damaged().get(0);
        }
        List<Site> listed =
                all.sound().stream().filter(site -> site.inSight(home.clock())).toList();
        if (listed.isEmpty()) {
            throw Problem.badInput("There are no sites yet, so there are no records to save.");
        }
        var written = new ArrayList<Path>();
        for (Site site : listed) {
            progress.stopIfCanceled();
            progress.report("Writing the records", (double) written.size() / listed.size());
            String name = recordName(site);
            Path file = Stream.iterate(1, copy -> copy + 1)
                    .map(copy -> folder.resolve(copy == 1 ? name : name.replace(".pdf", "-" + copy + ".pdf")))
                    .filter(free -> !Files.exists(free))
                    .findFirst()
                    .orElseThrow();
            AtomicFile.write(file, print(site, signing.signer).pdf());
            written.add(file);
        }
        return new Saved(written, signing.warning.stream().toList());
    }

    /** The values to enter in the radio. */
    public Printed sheet(Site site) {
        Paper paper = RadioSheet.of(site, DatabaseEvidence.address(site, sites).orElse(""), home.clock());
        site.base().ifPresent(base -> aim(paper.heading("4. Aim the antenna at " + base.name(), 110), base, site));
        Printed sheet = paper.finish();
        return site.registration().current().isPresent()
                ? sheet
                : sheet.withWarning("The site's current plan is not registered, so these values may still change.");
    }

    private void aim(Paper paper, Site base, Site customer) {
        try {
            Link link = links.between(base, customer, 0);
            paper.strong(link.backAim().toString())
                    .facts(link.facts(Units::metersAndFeet, meters -> Words.fixed(meters / 1000, 2) + " km"))
                    .note(Link.LABEL);
        } catch (Problem unknown) {
            paper.text(Words.fixed(Geodesy.azimuth(customer.position(), base.position()), 1)
                    + "° true. The link cannot be predicted. " + unknown.getMessage());
        }
    }
}
