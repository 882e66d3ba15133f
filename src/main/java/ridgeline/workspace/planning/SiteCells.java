package ridgeline.workspace.planning;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.Table;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Nad27;
import ridgeline.geo.Position;
import ridgeline.geo.Units;

/**
 * What a row of a site list means: its position, height and power, with the unit, datum or reference that the cell,
 * the heading or a column beside it gives. Whatever is ambiguous is a {@link Problem}.
 */
public record SiteCells(Table.Row row) {
    public static final List<Table.Column> PLACE = List.of(
            Table.Column.required("latitude", "lat", "latitude degrees", "lat degrees", "lat deg"),
            Table.Column.required(
                    "longitude", "lon", "long", "lng", "longitude degrees", "lon degrees", "lon deg", "long deg"),
            Table.Column.optional("latitude minutes", "lat minutes", "lat min"),
            Table.Column.optional("latitude seconds", "lat seconds", "lat sec"),
            Table.Column.optional("latitude direction", "lat direction", "lat dir", "n/s"),
            Table.Column.optional("longitude minutes", "lon minutes", "lon min", "long min"),
            Table.Column.optional("longitude seconds", "lon seconds", "lon sec", "long sec"),
            Table.Column.optional("longitude direction", "lon direction", "lon dir", "long dir", "e/w"),
            Table.Column.optional("datum", "nad", "horizontal datum"),
            Table.Column.optional(
                    "agl_m",
                    "agl",
                    "height",
                    "height m",
                    "height above ground",
                    "height above ground m",
                    "antenna height",
                    "antenna height m"),
            Table.Column.optional(
                    "agl_ft", "agl feet", "height ft", "height feet", "height above ground ft", "antenna height ft"),
            Table.Column.optional("amsl_m", "amsl", "height amsl", "height above sea level"),
            Table.Column.optional("height unit", "height units", "agl unit", "agl units", "unit", "units"),
            Table.Column.optional("height type", "height reference", "height ref"));

    public static final List<Table.Column> POWER = List.of(
            Table.Column.optional("eirp_dbm", "eirp", "max eirp", "eirp capability"),
            Table.Column.optional("eirp_w", "eirp watts"),
            Table.Column.optional("power", "power dbm", "power w", "power watts"),
            Table.Column.optional(
                    "tx_power_dbm",
                    "tx power",
                    "transmit power",
                    "transmitter power",
                    "conducted power",
                    "output power"),
            Table.Column.optional("cable_loss_db", "cable loss", "line loss"),
            Table.Column.optional("power unit", "power units", "eirp unit", "eirp units"));

    public static final List<String> HEIGHTS = List.of("agl_m", "agl_ft", "amsl_m");
    public static final List<String> POWERS = List.of("eirp_dbm", "eirp_w", "power", "tx_power_dbm");

    private static final Pattern UNIT =
            Pattern.compile("(?i)(?<![a-z])(ft|feet|m|meters|metres|dbm|dbw|w|watts|mw|dbi|dbd)(?![a-z])");
    private static final Pattern SEA = Pattern.compile("(?i)(?<![a-z])(a?msl|asl|sea)(?![a-z])");
    private static final Pattern UNDERSTOOD_REMARK = Pattern.compile(
            "(?i)\\b(in|above|ground|level|agl|eirp|deg|degrees|dd|dms|decimal|nad ?(27|83)|wgs ?84)\\b|" + UNIT + "|"
                    + SEA + "|[^\\p{L}\\p{N}]");

    /** Whether a header has nothing but bare degrees and meters above ground. */
    public static boolean plain(Table.Header header) {
        return header.places().keySet().stream()
                .filter(name -> PLACE.stream().anyMatch(column -> column.name().equals(name)))
                .allMatch(name -> header.heading(name).matches("(?i)lat(itude)?|lon(g|gitude)?|lng|agl(_m)?"));
    }

    /** What a column under this heading is taken for, with the unit of its bare numbers. */
    public static String meaning(String column, String heading) {
        Optional<String> unit =
                UNIT.matcher(heading).results().map(MatchResult::group).findFirst();
        if (HEIGHTS.contains(column)) {
            return "Height above "
                    + (column.equals("amsl_m") || SEA.matcher(heading).find() ? "the sea" : "ground") + ", in "
                    + unit.orElse("m");
        }
        return POWERS.contains(column)
                ? (column.startsWith("tx") ? "Transmitter power" : "EIRP") + ", in " + unit.orElse("dBm")
                : column.equals("gain_dbi") ? "Gain, in " + unit.orElse("dBi") : column.replace('_', ' ');
    }

    /** Empty where both cells are. A position in NAD 27 is shifted. */
    public Optional<Position> position() {
        if (row.text("latitude").isEmpty() && row.text("longitude").isEmpty()) {
            return Optional.empty();
        }
        Position position = Coordinates.parse(angle("latitude"), angle("longitude"));
        String datum = Words.bare(
                row.text("datum").isEmpty()
                        ? (heading("latitude") + heading("longitude")).replaceAll("(?i).*?(nad ?27|$).*", "$1")
                        : row.text("datum"));
        if (datum.matches("(nad)?(19)?27|epsg4267")) {
            return Optional.of(Nad27.toNad83(position));
        }
        if (!datum.matches("|(nad)?(19)?83(2011)?|(wgs)?(19)?84|epsg(4269|4326)")) {
            throw Problem.badInput("The datum '" + row.text("datum") + "' is not known; write NAD83, WGS84 or NAD27.");
        }
        return Optional.of(position);
    }

    private String angle(String name) {
        return Stream.of(
                        row.degrees(name),
                        row.degrees(name + " minutes"),
                        row.degrees(name + " seconds"),
                        row.text(name + " direction").replaceFirst("(?<=.).*", ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The one of these columns that this row fills in, or else the first. */
    public String column(List<String> columns) {
        return columns.stream()
                .filter(column -> !row.text(column).isEmpty())
                .findFirst()
                .orElse(columns.get(0));
    }

    /** The height above ground as it would be typed; empty if the row has none. {@code groundM} is asked only for one above the sea. */
    public String height(DoubleSupplier groundM) {
        String column = only(HEIGHTS);
        String height = withUnit(column, "height unit");
        String reference = row.text("height type");
        boolean aboveSea = SEA.matcher(reference).find()
                || column.equals("amsl_m")
                || SEA.matcher(heading(column)).find();
        if (!reference.isEmpty()
                && (aboveSea
                        ? !SEA.matcher(reference).find() || heading(column).matches("(?i).*(agl|ground).*")
                        : !Words.bare(reference).matches("agl|.*ground.*"))) {
            throw Problem.badInput("The height column is named '" + heading(column) + "' but its type is '" + reference
                    + "'; name it Height, and set its type to AGL or AMSL.");
        }
        return aboveSea && !height.isEmpty() ? Words.number(Units.lengthM(height) - groundM.getAsDouble()) : height;
    }

    public String gain() {
        return withUnit("gain_dbi", "");
    }

    /** The EIRP as it would be typed; empty if the row has none. */
    public String eirp() {
        String stated = only(POWERS.subList(0, 2));
        if (!row.text(stated).isEmpty()) {
            return withUnit(stated, "power unit");
        }
        String column = only(POWERS);
        String power = withUnit(column, "power unit");
        if (column.equals("power") && !gain().isEmpty() && !heading(column).matches("(?i).*eirp.*")) {
            throw Problem.badInput("With a gain column, '" + heading(column)
                    + "' could be the transmitter's power or the EIRP; name it 'TX power' or 'EIRP'.");
        }
        if (!column.equals("tx_power_dbm")) {
            return power;
        }
        if (gain().isEmpty()) {
            throw Problem.badInput(
                    "A transmitter's power needs the antenna's gain to calculate the EIRP; add a gain column.");
        }
        String loss = row.quantity("cable_loss_db").replaceFirst("(?i)\\s*db$", "");
        if (!loss.matches("(\\d+(\\.\\d+)?)?")) {
            throw Problem.badInput("'" + loss + "' is not a cable loss; write dB, as in 1.5.");
        }
        return Words.number(
                Units.powerDbm(power) + Units.gainDbi(gain()) - (loss.isEmpty() ? 0 : Double.parseDouble(loss)));
    }

    private String only(List<String> columns) {
        List<String> filled = columns.stream()
                .filter(column -> !row.text(column).isEmpty())
                .map(this::heading)
                .toList();
        if (filled.size() > 1) {
            throw Problem.badInput(
                    "Both " + filled.get(0) + " and " + filled.get(1) + " are filled in; clear one of them.");
        }
        return column(columns);
    }

    /** The cell's own unit comes first. */
    private String withUnit(String column, String unitColumn) {
        String value = row.quantity(column);
        if (value.isEmpty()) {
            return value;
        }
        Optional<String> headed =
                UNIT.matcher(heading(column)).results().map(MatchResult::group).findFirst();
        String beside = row.text(unitColumn);
        if (!beside.isEmpty()
                && headed.filter(unit -> !unit.regionMatches(true, 0, beside, 0, 1))
                        .isPresent()) {
            throw Problem.badInput(
                    "The heading '" + heading(column) + "' and the unit '" + beside + "' disagree; correct one.");
        }
        return value.matches(".*\\d\\.?")
                ? (value + " " + (beside.isEmpty() ? headed.orElse("").toLowerCase(Locale.ROOT) : beside)).strip()
                : value;
    }

    private String heading(String column) {
        String heading = row.header().heading(column);
        if (!UNDERSTOOD_REMARK
                .matcher(heading.replaceFirst("^[^(\\[]*", ""))
                .replaceAll("")
                .isEmpty()) {
            throw Problem.badInput("Ridgeline does not understand what the heading '" + heading
                    + "' says in brackets; give a unit there, or nothing.");
        }
        return heading;
    }
}
