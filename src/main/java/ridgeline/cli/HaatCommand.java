package ridgeline.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.rules.Limits;
import ridgeline.terrain.Haat;
import ridgeline.terrain.HaatMethod;
import ridgeline.terrain.LikelyHaat;
import ridgeline.terrain.Terrain;
import ridgeline.workspace.TerrainStore;
import ridgeline.workspace.planning.HaatTable;

@Command(description = "Height above average terrain, for one site or a table of them.", sortOptions = false)
final class HaatCommand extends Action {
    @Option(names = "--at", paramLabel = "LAT,LON", description = "The site, NAD 83, in degrees or DMS.")
    @Nullable
    String at;

    @Option(names = "--agl", paramLabel = "H", description = "The antenna's height above ground: 30 or 100ft.")
    @Nullable
    String agl;

    @Option(names = "--amsl", paramLabel = "H", description = "Or its height above sea level.")
    @Nullable
    String amsl;

    @Option(
            names = "--method",
            paramLabel = "rule|fcc-calculator",
            description = "Use the rule's 130 points per radial (the default), or 51 like the FCC's web calculator.")
    @Nullable
    String method;

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "A CSV or xlsx table of name, latitude, longitude and agl_m; prints it as CSV with haat_m.")
    @Nullable
    Path sites;

    @Override
    void run() {
        if (sites != null && at == null && agl == null && amsl == null && method == null) {
            table(sites);
        } else if (sites == null && at != null && (agl == null) != (amsl == null)) {
            site(Coordinates.parse(at));
        } else {
            throw Problem.badInput(
                    "Give --at with one of --agl and --amsl, or give --sites alone; see 'ridgeline haat --help'.");
        }
    }

    private void site(Position site) {
        HaatMethod chosen = chosenMethod();
        double heightM = agl != null ? HaatTable.aglM(agl) : Units.lengthM(Objects.requireNonNull(amsl));
        var store = new TerrainStore(home());
        Terrain terrain = store.covering(site, progress());
        Function<HaatMethod, Haat> by = each ->
                agl != null ? terrain.haatAboveGround(site, heightM, each) : terrain.haatAboveSea(site, heightM, each);
        Haat haat = by.apply(chosen);
        Optional<Double> likelyM = LikelyHaat.of(terrain, site, haat.antennaAmslM());
        if (json) {
            writeJson(haat, chosen, likelyM);
        } else {
            describe(haat, chosen);
            likelyM.ifPresent(figureM ->
                    say("The database's likely figure, by a method inferred from its registry: " + meters(figureM)));
            HaatMethod other = chosen == HaatMethod.RULE ? HaatMethod.FCC_CALCULATOR : HaatMethod.RULE;
            try {
                say("By " + other.title() + ": " + meters(by.apply(other).haatM()));
            } catch (Problem problem) {
                say("By " + other.title() + ": not known. " + problem.getMessage());
            }
        }
        store.refusals().forEach(this::warn);
        store.standIns().ifPresent(this::warn);
        likelyM.flatMap(figureM -> Limits.straddled(haat.decidingM(), figureM)).ifPresent(this::warn);
        warnAbout(haat);
    }

    private HaatMethod chosenMethod() {
        return switch (Objects.requireNonNullElse(method, "rule").toLowerCase(Locale.ROOT)) {
            case "rule" -> HaatMethod.RULE;
            case "fcc-calculator", "fcc" -> HaatMethod.FCC_CALCULATOR;
            default -> throw Problem.badInput("'" + method + "' is not a method; write rule or fcc-calculator.");
        };
    }

    private void describe(Haat haat, HaatMethod chosen) {
        say("HAAT " + meters(haat.haatM()) + ", by " + chosen.title()
                + ". This is a forecast: the database's figure is the one that counts.");
        say("Antenna " + meters(haat.antennaAmslM()) + ", ground " + meters(haat.groundM()) + " and average terrain "
                + meters(haat.averageTerrainM()) + " above sea level");
        say("Terrain: " + haat.source());
        say("");
        say("Azimuth  Average terrain        HAAT");
        for (Haat.Radial radial : haat.radials()) {
            say(String.format(
                    Locale.ROOT,
                    "%7d %16s %11s",
                    radial.azimuth(),
                    meters(radial.averageTerrainM()),
                    meters(haat.antennaAmslM() - radial.averageTerrainM())));
        }
        say("");
        if (haat.overWaterHaatM() != null) {
            say("With radials over large water or foreign land dropped or cut short: " + meters(haat.overWaterHaatM())
                    + "; Ridgeline uses the higher figure.");
        }
    }

    private void warnAbout(Haat haat) {
        if (haat.voidSamples() > 0) {
            warn("There is no elevation data at " + Words.count(haat.voidSamples(), "point")
                    + " on the radials; those were left out.");
        }
        if (haat.antennaAmslM() < haat.groundM()) {
            warn("The antenna is " + meters(haat.groundM() - haat.antennaAmslM())
                    + " below the ground; if that height is above ground, use --agl.");
        }
        for (double limitM : List.of(Limits.MODE1_HAAT_M, Limits.NOTICE_HAAT_M, Limits.MAX_HAAT_M)) {
            if (Math.abs(haat.decidingM() - limitM) <= Limits.HAAT_DOUBT_M) {
                say("This is within " + Words.number(Limits.HAAT_DOUBT_M) + " m of the rules' " + Words.number(limitM)
                        + " m, so the database may put it on either side.");
            }
        }
    }

    /** Written as a stream, since starting the object mapper would take longer than all the rest. */
    private void writeJson(Haat haat, HaatMethod chosen, Optional<Double> likelyM) {
        var text = new StringWriter();
        try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
            out.writeStartObject();
            out.writeNumberField("haatM", Words.round(haat.haatM(), 3));
            out.writeNumberField("groundM", Words.round(haat.groundM(), 3));
            out.writeNumberField("antennaAmslM", Words.round(haat.antennaAmslM(), 3));
            out.writeNumberField("averageTerrainM", Words.round(haat.averageTerrainM(), 3));
            out.writeNumberField("voidSamples", haat.voidSamples());
            out.writeArrayFieldStart("radials");
            for (Haat.Radial radial : haat.radials()) {
                out.writeStartObject();
                out.writeNumberField("azimuth", radial.azimuth());
                out.writeNumberField("averageTerrainM", Words.round(radial.averageTerrainM(), 3));
                out.writeEndObject();
            }
            out.writeEndArray();
            out.writeStringField("method", chosen == HaatMethod.RULE ? "rule" : "fcc-calculator");
            out.writeStringField("source", haat.source());
            if (haat.overWaterHaatM() != null) {
                out.writeNumberField("overWaterHaatM", Words.round(haat.overWaterHaatM(), 3));
            }
            if (likelyM.isPresent()) {
                out.writeNumberField("likelyDatabaseHaatM", Words.round(likelyM.get(), 3));
            }
            out.writeNumberField("decidingM", Words.round(haat.decidingM(), 3));
            out.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal().out().println(text);
    }

    private static String meters(double heightM) {
        return Words.fixed(heightM, 1) + " m";
    }

    private void table(Path file) {
        var printer = new HaatSites(terminal().out(), json);
        var store = new TerrainStore(home());
        HaatTable.Outcome outcome = HaatTable.run(store, file, progress(), printer::print);
        printer.finish(outcome.header());
        if (!outcome.sources().isEmpty()) {
            terminal().err().println("Terrain: " + outcome.sources());
        }
        outcome.header().notes().forEach(this::warn);
        outcome.explained().forEach(this::warn);
        if (outcome.failed() > 0) {
            throw Problem.badInput("No HAAT for " + outcome.failed() + " of " + Words.count(outcome.sites(), "site")
                    + (outcome.missingTiles().isEmpty()
                            ? "; correct those rows."
                            : "; correct those rows, or add the missing terrain: " + Words.list(outcome.missingTiles())
                                    + "."));
        }
    }
}
