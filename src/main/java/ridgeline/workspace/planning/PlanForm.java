package ridgeline.workspace.planning;

import java.text.Normalizer;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Problem;
import ridgeline.base.TypedDate;
import ridgeline.base.Words;
import ridgeline.geo.Coordinates;
import ridgeline.geo.Position;
import ridgeline.geo.Units;
import ridgeline.rules.Channels;
import ridgeline.rules.Emission;
import ridgeline.site.history.Antenna;
import ridgeline.site.history.Contact;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;

/** Turns typed fields into a plan, keeping what is wrong with each field beside it. */
public final class PlanForm {
    private static final int LONGEST_TEXT = 300;
    private static final double HIGHEST_MAST_M = 700;
    private static final Pattern EMAIL = Pattern.compile("[^@\\s,;<>]+@[^@\\s,;<>]+\\.[^@\\s,;<>.]+");

    private final Map<PlanField, String> typed;
    private final Map<PlanField, String> errors = new EnumMap<>(PlanField.class);
    private final Plan plan;

    /**
     * Reads the fields that are given over an earlier plan, whose other fields stay. An empty one is cleared.
     *
     * @param radios the radio at a named site, for the gateway
     */
    public PlanForm(@Nullable Plan earlier, Map<PlanField, String> typed, Function<String, Radio> radios) {
        this.typed = typed;
        Plan base = earlier != null
                ? earlier
                : new Plan(
                        new Position(0, 0),
                        0,
                        Emission.of(0, List.of()),
                        new Radio("", ""),
                        "",
                        new Contact("", "", "", ""),
                        Antenna.UNSTATED,
                        null,
                        null,
                        false);
        for (PlanField needed : List.of(PlanField.POSITION, PlanField.AGL, PlanField.EIRP)) {
            if (typed.getOrDefault(needed, earlier == null ? "" : "kept").isBlank()) {
                errors.put(needed, needed.label() + " is missing; a plan needs it.");
            }
        }
        Emission old = base.emission();
        var emission = new Emission(
                read(
                        PlanField.EIRP,
                        old.eirpDbm(),
                        text -> within(Units.powerDbm(text), -30, 70, text, "an EIRP; write dBm (36) or watts (4W)")),
                read(
                        PlanField.CHANNELS,
                        old.channels(),
                        text -> text.equalsIgnoreCase("none") ? List.of() : Channels.parse(text)),
                optional(
                        PlanField.MODE1_EIRP,
                        old.mode1EirpDbm(),
                        text -> within(
                                Units.powerDbm(text),
                                -30,
                                20,
                                text,
                                "a Mode I client's EIRP, which is at most 100mW or 20 dBm")),
                read(PlanField.NARROWBAND, old.narrowband(), PlanForm::yes),
                read(PlanField.GUARDED, old.guardedContiguous(), PlanForm::yes));
        var contact = new Contact(
                read(PlanField.CONTACT_NAME, base.contact().name(), PlanForm::oneLine),
                read(
                        PlanField.CONTACT_ADDRESS,
                        base.contact().address(),
                        text -> oneLine(text.replaceAll(",?\\s*\\R\\s*", ", "))),
                read(PlanField.CONTACT_EMAIL, base.contact().email(), PlanForm::email),
                read(PlanField.CONTACT_PHONE, base.contact().phone(), PlanForm::phone));
        var antenna = new Antenna(
                optional(
                        PlanField.GAIN,
                        base.antenna().gainDbi(),
                        text -> within(Units.gainDbi(text), -10, 40, text, "an antenna gain; write dBi, as in 9")),
                optional(
                        PlanField.AZIMUTH,
                        base.antenna().azimuth(),
                        text -> within(
                                number(text, "°|deg|degrees"),
                                0,
                                360,
                                text,
                                "an azimuth; write degrees from true north, 0 to 360")),
                read(PlanField.POLARISATION, base.antenna().polarisation(), PlanForm::oneLine));
        plan = new Plan(
                read(PlanField.POSITION, base.position(), Coordinates::parse),
                read(
                        PlanField.AGL,
                        base.aglM(),
                        text -> within(
                                Words.round(Units.lengthM(text), 4),
                                0.1,
                                HIGHEST_MAST_M,
                                text,
                                "a height above ground; give the antenna's height above the base of its tower, up to 700 m")),
                emission,
                new Radio(
                        read(PlanField.FCC_ID, base.radio().fccId(), text -> oneLine(text)
                                .toUpperCase(Locale.ROOT)),
                        read(PlanField.SERIAL, base.radio().serial(), PlanForm::serial)),
                read(PlanField.OWNER, base.owner(), PlanForm::oneLine),
                contact,
                antenna,
                optional(PlanField.START, base.intendedStart(), PlanForm::date),
                optional(PlanField.GATEWAY, base.gateway(), radios),
                read(PlanField.NOTIFY_ANYWAY, base.notifyAnyway(), PlanForm::yes));
    }

    public Map<PlanField, String> errors() {
        return errors;
    }

    /** The plan as far as it can be read: a field with an error stays as it was. */
    public Plan soFar() {
        return plan;
    }

    /** The plan, or the first field's error. */
    public Plan plan() {
        errors.values().stream().findFirst().ifPresent(error -> {
            throw Problem.badInput(error);
        });
        return plan;
    }

    /** A site's name, tidied. */
    public static String name(String text) {
        String name = oneLine(text);
        if (name.isEmpty() || name.length() > 100) {
            throw Problem.badInput("A site's name must have 1 to 100 characters; choose another.");
        }
        return name;
    }

    private <T> T read(PlanField field, T kept, Function<String, T> parser) {
        String text = typed.get(field);
        if (text == null || errors.containsKey(field)) {
            return kept;
        }
        try {
            return parser.apply(text.strip());
        } catch (Problem problem) {
            errors.put(field, problem.getMessage());
            return kept;
        }
    }

    private <T> @Nullable T optional(PlanField field, @Nullable T kept, Function<String, T> parser) {
        return this.<Optional<T>>read(
                        field,
                        Optional.ofNullable(kept),
                        text -> text.isEmpty() || text.equalsIgnoreCase("none")
                                ? Optional.empty()
                                : Optional.of(parser.apply(text)))
                .orElse(null);
    }

    private static double within(double value, double least, double most, String text, String expected) {
        if (!(value >= least && value <= most)) {
            throw Problem.badInput("'" + text + "' is not " + expected + ".");
        }
        return value;
    }

    private static double number(String text, String units) {
        String digits = text.replaceFirst("(?i)\\s*(" + units + ")$", "");
        return digits.matches("[-+]?\\d+(\\.\\d*)?") ? Double.parseDouble(digits) : Double.NaN;
    }

    private static boolean yes(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true", "1", "x" -> true;
            case "no", "n", "false", "0", "" -> false;
            default -> throw Problem.badInput("'" + text + "' is neither yes nor no; write one of those.");
        };
    }

    private static String oneLine(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw Problem.badInput(
                    "'" + text.substring(0, 30) + "...' is longer than " + LONGEST_TEXT + " characters; shorten it.");
        }
        if (text.contains("\ufffd")) {
            throw Problem.badInput(
                    "'" + text
                            + "' has a character that could not be read; set the terminal or the file to UTF-8, or use the window.");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069\\ufeff]", "")
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .strip();
    }

    private static String serial(String text) {
        if (text.matches("\\d[.,]\\d+[eE]\\+\\d+")) {
            throw Problem.badInput(
                    "'" + text
                            + "' is a serial number that a spreadsheet has rounded; format its column as text and type it again.");
        }
        return oneLine(text);
    }

    private static String email(String text) {
        if (!text.isEmpty() && !EMAIL.matcher(text).matches()) {
            throw Problem.badInput(
                    "'" + oneLine(text) + "' is not an email address; write one, as in name@example.com.");
        }
        return oneLine(text);
    }

    private static String phone(String text) {
        if (!text.isEmpty() && text.replaceAll("\\D", "").length() < 7) {
            throw Problem.badInput(
                    "'" + oneLine(text) + "' is not a phone number; write it with its area code, as in 801-555-0123.");
        }
        return serial(text);
    }

    private static LocalDate date(String text) {
        return TypedDate.date(text.replaceFirst(",?[T ]\\d{1,2}:\\d\\d.*", ""))
                .orElseThrow(
                        () -> Problem.badInput("'" + text + "' is not a date; write it as 1/15/2027 or 2027-01-15."));
    }
}
