package ridgeline.workspace.registering;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Progress;
import ridgeline.base.Remedy;
import ridgeline.base.Words;
import ridgeline.site.RegistryDifference;
import ridgeline.site.Site;
import ridgeline.site.history.Attachment;
import ridgeline.site.history.Entry;
import ridgeline.site.history.Event;
import ridgeline.site.history.Keeper;
import ridgeline.site.history.Radio;
import ridgeline.site.history.RegistrationDetails;
import ridgeline.stations.ExportFile;
import ridgeline.stations.ExportTable;
import ridgeline.stations.RegistryRow;
import ridgeline.workspace.ExportStore;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Holds sites against the database's public registry of fixed radios. */
public final class Registry {
    /** The registry is published daily, so a radio should be in it, and should have asked, within this time. */
    private static final Duration GRACE = Duration.ofDays(2);

    private static final ExportTable TABLE = ExportTable.FIXED_WHITE_SPACE_DEVICE;

    /**
     * What the registry says of one site.
     *
     * @param haatM the database's figure for the antenna in its row
     * @param troubles what is wrong, in sentences that name the site
     */
    public record Finding(
            String name,
            boolean found,
            List<RegistryDifference> differences,
            @Nullable Double haatM,
            @Nullable Instant lastRequest,
            Instant registryOf,
            List<String> troubles) {
        public List<String> lines() {
            return troubles.isEmpty()
                    ? List.of("'" + name + "' is "
                            + (found
                                    ? "in the registry, with the same fields"
                                            + (haatM == null ? "." : " and a HAAT of " + Words.fixed(haatM, 1) + " m.")
                                    : "not in the registry of " + day(registryOf)
                                            + ". A new radio appears within two days."))
                    : troubles;
        }
    }

    private final Sites sites;
    private final ExportStore export;

    public Registry(Home home, Sites sites) {
        this.sites = sites;
        export = new ExportStore(home);
    }

    public ExportFile fetch(Progress progress) {
        try {
            return keep(export.download(TABLE, progress));
        } catch (Problem failure) {
            progress.stopIfCanceled();
            throw Problem.failed(
                    failure.getMessage() + " Or save " + export.address(TABLE) + " with a browser, and import it.",
                    failure);
        }
    }

    public ExportFile importFile(Path file, Progress progress) {
        return keep(export.read(TABLE, file, progress));
    }

    private ExportFile keep(ExportFile registry) {
        export.keep(registry);
        return registry;
    }

    private ExportFile required() {
        return export.get(TABLE).orElseThrow(() -> Problem.refused(
                        "This workspace has no copy of the database's registry; fetch or import it.")
                .mendedBy(Remedy.Kind.FETCH_REGISTRY));
    }

    /** Compares, and records what follows: the registry's HAAT, a confirmation, or the end of a registration. */
    public Finding check(String name) {
        Site site = sites.get(name);
        if (site.plan().radio().serial().isEmpty()
                || site.plan().radio().fccId().isEmpty()) {
            throw Problem.badInput("The registry lists radios by FCC ID and serial number; add both to the plan of '"
                            + site.name() + "'.")
                    .mendedBy(Remedy.Kind.CHANGE_PLAN.of(site.name()));
        }
        return check(site, required());
    }

    /** Every site in use that has been measured. */
    public List<Finding> checkAll(Progress progress) {
        ExportFile registry = required();
        return sites.list().stream()
                .filter(site -> !site.retired()
                        && site.registration().placed().isPresent()
                        && !site.plan().radio().serial().isEmpty())
                .map(site -> {
                    progress.stopIfCanceled();
                    return check(site, registry);
                })
                .toList();
    }

    private Finding check(Site site, ExportFile registry) {
        // While a change is only planned, the registry should still hold the radio as it was registered.
        Optional<RegistrationDetails> held = site.registration()
                .last()
                .map(Event.Registered::particulars)
                .filter(told -> site.registration().current().isEmpty()
                        && site.registration().running().isPresent())
                .or(site::particulars);
        Finding finding = find(site, held, registry);
        // The trial spares most sites a write. What is recorded is decided again, on the site as it then stands.
        if (held.isPresent()
                && !consequences(site, held.get(), registry, Keeper.NOWHERE).isEmpty()) {
            sites.recordAtOnce(site, (current, files) -> consequences(current, held.get(), registry, files));
        }
        return finding;
    }

    /** Refuses a radio whose row differs. Otherwise gives what to record after its registration. */
    List<Event> admit(Site registered, Keeper files) {
        RegistrationDetails radio = registered.particulars().orElseThrow();
        return export.get(TABLE)
                .map(registry -> {
                    Finding finding = find(registered, Optional.of(radio), registry);
                    if (!finding.differences.isEmpty()) {
                        throw Problem.refused(finding.troubles.get(0) + " [47 CFR 15.713(g)]")
                                .mendedBy(Remedy.Kind.FETCH_REGISTRY);
                    }
                    return finding.found ? consequences(registered, radio, registry, files) : List.<Event>of();
                })
                .orElse(List.of());
    }

    private static Finding find(Site site, Optional<RegistrationDetails> held, ExportFile registry) {
        Radio radio = held.map(RegistrationDetails::radio).orElse(site.plan().radio());
        RegistryRow row = registry.radio(radio.fccId(), radio.serial()).orElse(null);
        String opening = "The registry of " + day(registry.asOf());
        var troubles = new ArrayList<String>();
        if (row == null) {
            if (site.history()
                    .last(Event.Registered.class::isInstance)
                    .filter(entry -> !registry.asOf().isBefore(entry.at().plus(GRACE)))
                    .isPresent()) {
                troubles.add(
                        opening + " does not list '" + site.name()
                                + "', two days or more after it was registered; check on the radio that it reaches its database, then register it again.");
            }
            return new Finding(site.name(), false, List.of(), null, null, registry.asOf(), troubles);
        }
        List<RegistryDifference> differences = held.map(told ->
                        RegistryDifference.between(told.position(), told.aglM(), told.owner(), told.contact(), row))
                .orElseGet(() -> RegistryDifference.between(
                        site.position(),
                        site.plan().aglM(),
                        site.plan().owner(),
                        site.plan().contact(),
                        row));
        if (!differences.isEmpty()) {
            troubles.add(opening + " differs for '" + site.name() + "': "
                    + differences.stream().map(String::valueOf).collect(Collectors.joining("; "))
                    + ". Correct the radio or the plan, then fetch the next day's registry.");
        }
        Instant asked = row.lastRequest();
        if (asked == null || asked.isBefore(registry.asOf().minus(GRACE))) {
            troubles.add(
                    "'" + site.name() + "' has "
                            + (asked == null
                                    ? "never asked the database for channels"
                                    : "stopped asking the database, last on " + day(asked))
                            + "; check that the radio is on and online. The database drops a radio after three months without contact.");
        }
        return new Finding(site.name(), true, differences, row.haatM(), asked, registry.asOf(), troubles);
    }

    private static List<Event> consequences(Site site, RegistrationDetails radio, ExportFile registry, Keeper files) {
        Finding finding = find(site, Optional.of(radio), registry);
        Optional<RegistryRow> row =
                registry.radio(radio.radio().fccId(), radio.radio().serial());
        Supplier<List<Attachment>> kept = () -> row.map(found -> List.of(
                        files.keep("registry-row.json", Json.write(found).getBytes(StandardCharsets.UTF_8))))
                .orElse(List.of());
        Entry registered = site.registration()
                .last()
                .filter(done -> done.particulars().outdatedBy(radio).isEmpty())
                .flatMap(done -> site.history().last(done::equals))
                .orElse(null);
        boolean sameAntenna = finding.found && finding.differences.stream().noneMatch(RegistryDifference::ofAntenna);
        var events = new ArrayList<Event>();
        if (registered != null && registered.event() instanceof Event.Registered done) {
            // A radio can overwrite a signed registration whenever it asks for channels.
            boolean overwritten = !sameAntenna
                    && row.map(RegistryRow::changed)
                            .filter(registered.at()::isBefore)
                            .isPresent();
            boolean belied = finding.found ? !finding.differences.isEmpty() : !finding.troubles.isEmpty();
            if (done.vouched() ? belied : overwritten) {
                events.add(new Event.Unregistered(done.database(), finding.troubles.get(0), kept.get()));
            } else if (finding.found
                    && !belied
                    && site.registration().confirmed().isEmpty()) {
                events.add(new Event.RegistryConfirmed(registry.asOf(), kept.get()));
            }
        }
        if (sameAntenna) {
            site.databaseHaat(
                            radio,
                            finding.haatM,
                            "HAAT in the database's public registry of " + day(registry.asOf()),
                            null,
                            kept.get())
                    .ifPresent(events::add);
        }
        return events;
    }

    private static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
