package ridgeline.workspace.sharing;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Words;
import ridgeline.journal.DamagedSite;
import ridgeline.journal.ExportManifest;
import ridgeline.journal.ExportReader;
import ridgeline.journal.ExportWriter;
import ridgeline.journal.Journal;
import ridgeline.journal.Transaction;
import ridgeline.signing.Certificates;
import ridgeline.signing.Credential;
import ridgeline.site.PlanDifference;
import ridgeline.site.Site;
import ridgeline.site.history.Event;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;
import ridgeline.workspace.planning.PlanForm;

/** Carries sites between workspaces, such as the office's and a crew's, as signed exports. */
public final class Exports {
    /** What an import did to one site. */
    public record Merged(
            String name,
            boolean newSite,
            int newEntries,
            boolean diverged,
            @Nullable String renamedFrom,
            List<String> gained,
            String overridden) {
        @Override
        public String toString() {
            String what = newSite
                    ? "added"
                    : newEntries == 0 ? "nothing new" : newEntries + (newEntries == 1 ? " new entry" : " new entries");
            return name + ": " + what
                    + (renamedFrom == null ? "" : ", renamed since another site here is called '" + renamedFrom + "'")
                    + (gained.isEmpty()
                            ? ""
                            : "; by the terrain and station data here, notice is also due to " + Words.list(gained))
                    + (diverged
                            ? "; it was changed in both workspaces, and both histories are kept: review them and reconcile"
                            : "")
                    + (overridden.isEmpty() ? "" : ". " + overridden);
        }
    }

    /** What an import did, and whose word it rests on. */
    public record Imported(String signer, String fingerprint, List<Merged> sites) {}

    private final Home home;
    private final Sites sites;
    private final Journal journal;

    public Exports(Home home, Sites sites, Journal journal) {
        this.home = home;
        this.sites = sites;
        this.journal = journal;
    }

    /** The sites that an export of all must leave out. */
    public List<DamagedSite> damaged() {
        return journal.damage();
    }

    /** The named sites, or where none is named all that are whole. */
    public List<Site> choose(List<String> names) {
        Set<String> left = names.isEmpty()
                ? damaged().stream().map(site -> site.remains().id()).collect(Collectors.toSet())
                : Set.of();
        List<Site> sites = names.isEmpty()
                ? this.sites.list().stream()
                        .filter(site -> !left.contains(site.id()))
                        .toList()
                : names.stream().map(this.sites::get).toList();
        if (sites.isEmpty()) {
            throw Problem.badInput("There are no sites to export; add one first.");
        }
        return sites;
    }

    public void export(List<Site> sites, Path file, Credential signer, Progress progress) {
        FileKind.EXPORT.requireSameOrNew(file);
        ExportWriter.write(
                file, journal, sites.stream().map(Site::id).distinct().toList(), signer, home.clock(), progress);
    }

    /** Merges an intact export, all or nothing. Entries that are here already are passed over. */
    public Imported importFile(Path file, Progress progress) {
        FileKind.requireNotMistakenForExport(file);
        try (ExportReader export = ExportReader.open(file, progress)) {
            if (!export.altered().isEmpty()) {
                throw Problem.badInput(file + " is not an intact Ridgeline export ("
                        + export.altered().get(0) + "), so nothing was imported; ask for it again.");
            }
            List<ExportManifest.ExportedSite> sites =
                    export.manifest().orElseThrow().sites();
            boolean practice = home.practice();
            if (sites.stream().anyMatch(site -> export.site(site).practice() != practice)) {
                throw Problem.badInput(
                        file + " holds " + (practice ? "real" : "practice") + " sites, which are kept separate from "
                                + (practice ? "practice" : "real") + " ones; import it in the other workspace.");
            }
            X509Certificate signer = export.signer().orElseThrow();
            return new Imported(
                    Certificates.name(signer),
                    Certificates.fingerprint(signer),
                    journal.write(contents -> sites.stream()
                            .map(site -> merge(contents, export, site))
                            .toList()));
        }
    }

    private Merged merge(Transaction contents, ExportReader export, ExportManifest.ExportedSite exported) {
        Optional<Site> known;
        try {
            known = contents.withId(exported.id());
        } catch (DamagedSite damaged) {
            return new Merged(
                    damaged.name(),
                    false,
                    0,
                    false,
                    null,
                    List.of(),
                    "It is damaged here, so it was left out; repair it from this export.");
        }
        String wanted = PlanForm.name(exported.name());
        String name = known.map(Site::name).orElseGet(() -> contents.freeName(wanted, exported.id()));
        Site theirs = export.site(exported);
        if (known.filter(ours -> !ours.history()
                        .entries()
                        .get(0)
                        .hash()
                        .equals(theirs.history().entries().get(0).hash()))
                .isPresent()) {
            throw Problem.badInput("The export's '" + wanted + "' claims to be the site '" + name
                    + "' but its history starts differently, so nothing was imported; ask for it again.");
        }
        theirs.history().entries().stream()
                .flatMap(entry -> entry.event().attachments().stream())
                .distinct()
                .forEach(attachment -> contents.keep(attachment.name(), export.bytes(exported, attachment)));
        int added = contents.add(exported.id(), name, export.entries(exported));
        known.ifPresent(ours -> followRenaming(contents, ours));
        Site merged = contents.withId(exported.id()).orElseThrow();
        return new Merged(
                merged.name(),
                known.isEmpty(),
                added,
                merged.history().diverged(),
                known.isEmpty() && !name.equals(wanted) ? wanted : null,
                added == 0 ? List.of() : sites.gainedHere(contents, merged),
                PlanDifference.overriddenInWords(merged));
    }

    private static void followRenaming(Transaction contents, Site before) {
        contents.withId(before.id())
                .orElseThrow()
                .history()
                .last(Event.Renamed.class::isInstance)
                .filter(entry -> !before.history().entries().contains(entry))
                .ifPresent(entry -> contents.rename(
                        before.id(),
                        contents.freeName(PlanForm.name(((Event.Renamed) entry.event()).name()), before.id())));
    }
}
