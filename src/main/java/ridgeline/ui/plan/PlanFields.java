package ridgeline.ui.plan;

import static ridgeline.ui.kit.Controls.button;
import static ridgeline.ui.kit.Controls.column;
import static ridgeline.ui.kit.Controls.shares;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TitledPane;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;
import ridgeline.practice.Landscape;
import ridgeline.practice.PracticeWorld;
import ridgeline.rules.Emission;
import ridgeline.site.Site;
import ridgeline.site.history.Plan;
import ridgeline.ui.kit.DisplayUnits;
import ridgeline.ui.kit.Field;
import ridgeline.ui.kit.Form;
import ridgeline.ui.map.MapContent;
import ridgeline.ui.session.Session;
import ridgeline.ui.session.Shell;
import ridgeline.workspace.RadioPresets;
import ridgeline.workspace.planning.CustomerFields;
import ridgeline.workspace.planning.InstallerDetails;
import ridgeline.workspace.planning.PlanField;
import ridgeline.workspace.planning.PlanForm;

/** A plan's fields, filled in from a site or from the installer's usual details. */
final class PlanFields {
    private final Shell shell;
    private final @Nullable Site site;
    private final Form form;
    private final DisplayUnits typedIn;
    private final Map<PlanField, String> initial;
    private final Map<PlanField, Field> fields = new EnumMap<>(PlanField.class);
    private final Map<PlanField, CheckBox> switches = new EnumMap<>(PlanField.class);
    private final Node operation;
    private final Node registration;
    private final TitledPane more;

    PlanFields(Shell shell, @Nullable Site site, Form form) {
        this.shell = shell;
        this.site = site;
        this.form = form;
        typedIn = shell.units();
        initial = site == null ? usual() : texts(site.plan());
        Button pick =
                button("pick", "Pick on map", () -> shell.map().content().mode().set(MapContent.Mode.PLACE_PIN));
        operation = column(
                field(PlanField.POSITION, "Position (NAD 83)", "Latitude, longitude")
                        .beside(pick),
                shares(
                        field(PlanField.AGL, "Above ground", shell.units().length(30)),
                        field(PlanField.EIRP, "EIRP", shell.units().power(36)),
                        field(PlanField.CHANNELS, "Channels", "None yet")),
                shares(model(), field(PlanField.SERIAL)));
        registration = column(
                field(PlanField.OWNER),
                shares(field(PlanField.CONTACT_NAME), field(PlanField.CONTACT_PHONE)),
                field(PlanField.CONTACT_EMAIL),
                field(PlanField.CONTACT_ADDRESS));
        more = new TitledPane(
                "Antenna, clients and other options",
                column(
                        shares(
                                field(PlanField.GAIN, "Gain (dBi)", ""),
                                field(PlanField.AZIMUTH, "Azimuth (°)", ""),
                                field(PlanField.POLARISATION)),
                        shares(
                                field(PlanField.START, "Intended start", "Year-month-day")
                                        .calendar(),
                                field(PlanField.MODE1_EIRP, "Portable (Mode I) clients' EIRP", "No such clients")),
                        field(PlanField.GATEWAY, "Its base, if it is a customer radio", "None")
                                .menu("Sites", this::bases, name -> get(PlanField.GATEWAY)
                                        .textProperty()
                                        .set(name)),
                        check(
                                PlanField.NOTIFY_ANYWAY,
                                shell.units().sentence("Notify the TV stations even at or below 250 m HAAT")),
                        check(PlanField.NARROWBAND, "It is a narrowband device"),
                        check(PlanField.GUARDED, "It bonds adjacent channels, with a 3 MHz guard band")));
        more.setExpanded(false);
        more.setAnimated(false);
        more.setId("more");
    }

    Node operation() {
        return operation;
    }

    Node registration() {
        return column(registration, more);
    }

    Field get(PlanField field) {
        return Objects.requireNonNull(fields.get(field));
    }

    void onEdit(Runnable edited) {
        fields.values().forEach(field -> field.textProperty().subscribe(edited));
        switches.values().forEach(box -> box.selectedProperty().subscribe(edited));
    }

    /** For a site, only the fields that were edited: a height shown rounded in feet must not count as a change. */
    Map<PlanField, String> typed() {
        var typed = new EnumMap<PlanField, String>(PlanField.class);
        fields.forEach((key, field) -> typed.put(key, field.text()));
        switches.forEach((key, box) -> typed.put(key, String.valueOf(box.isSelected())));
        if (site != null) {
            typed.entrySet().removeIf(entry -> entry.getValue().equals(initial.getOrDefault(entry.getKey(), "")));
        }
        typed.computeIfPresent(PlanField.AGL, (key, text) -> shell.units().withLengthUnit(text));
        typed.computeIfPresent(PlanField.EIRP, (key, text) -> shell.units().withPowerUnit(text));
        typed.computeIfPresent(
                PlanField.MODE1_EIRP, (key, text) -> shell.units().withPowerUnit(text));
        return typed;
    }

    /** A bare number that is left unsaved keeps the unit that it was typed in. */
    void leave() {
        form.amend(PlanField.AGL.id(), typedIn::withLengthUnit);
        form.amend(PlanField.EIRP.id(), typedIn::withPowerUnit);
        form.amend(PlanField.MODE1_EIRP.id(), typedIn::withPowerUnit);
    }

    PlanForm read() {
        return shell.useCases().planning().form(site == null ? null : site.plan(), typed());
    }

    /** Puts each error beside its field, and gives the plan if there is none. */
    Optional<Plan> checked() {
        PlanForm read = read();
        fields.forEach((key, field) -> field.reject(read.errors().getOrDefault(key, "")));
        read.errors().keySet().stream().findFirst().ifPresent(first -> {
            more.setExpanded(more.isExpanded() || first.compareTo(PlanField.GAIN) >= 0);
            get(first).focus();
        });
        return read.errors().isEmpty() ? Optional.of(read.plan()) : Optional.empty();
    }

    private Field field(PlanField key) {
        return field(key, key.label(), "");
    }

    private Field field(PlanField key, String title, String hint) {
        Field field = form.text(key.id(), title, initial.getOrDefault(key, "")).hint(hint);
        field.focusWithinProperty().subscribe((was, within) -> {
            if (!within && !field.text().isEmpty()) {
                field.reject(read().errors().getOrDefault(key, ""));
            }
        });
        fields.put(key, field);
        return field;
    }

    private CheckBox check(PlanField key, String title) {
        return switches.computeIfAbsent(
                key, absent -> form.check(key.id(), title, Boolean.parseBoolean(initial.get(key))));
    }

    private Map<PlanField, String> usual() {
        var usual = new EnumMap<PlanField, String>(
                InstallerDetails.load(shell.workspace().home()).asPlanFields());
        if (shell.practice()) {
            usual.putAll(PracticeWorld.fields(
                    Landscape.VALLEY, shell.session().rows().getValue().size() + 1));
        }
        usual.putAll(Map.of(
                PlanField.POSITION,
                "",
                PlanField.AGL,
                shell.units().feet() ? "100 ft" : "30 m",
                PlanField.EIRP,
                shell.units().watts() ? "4 W" : "36 dBm"));
        return usual;
    }

    private Map<PlanField, String> texts(Plan plan) {
        DisplayUnits units = shell.units();
        Emission emission = plan.emission();
        var texts = new EnumMap<PlanField, String>(Map.of(
                PlanField.POSITION,
                plan.position().toString(),
                PlanField.AGL,
                Words.number(units.fromMeters(plan.aglM())) + " " + units.lengthUnit(),
                PlanField.EIRP,
                units.power(emission.eirpDbm()),
                PlanField.CHANNELS,
                Words.list(emission.channels()),
                PlanField.FCC_ID,
                plan.radio().fccId(),
                PlanField.SERIAL,
                plan.radio().serial(),
                PlanField.OWNER,
                plan.owner(),
                PlanField.POLARISATION,
                plan.antenna().polarisation()));
        texts.putAll(Map.of(
                PlanField.CONTACT_NAME,
                plan.contact().name(),
                PlanField.CONTACT_ADDRESS,
                plan.contact().address(),
                PlanField.CONTACT_EMAIL,
                plan.contact().email(),
                PlanField.CONTACT_PHONE,
                plan.contact().phone(),
                PlanField.NARROWBAND,
                String.valueOf(emission.narrowband()),
                PlanField.GUARDED,
                String.valueOf(emission.guardedContiguous()),
                PlanField.NOTIFY_ANYWAY,
                String.valueOf(plan.notifyAnyway())));
        Optional.ofNullable(plan.antenna().gainDbi()).ifPresent(gain -> texts.put(PlanField.GAIN, Words.number(gain)));
        Optional.ofNullable(plan.antenna().azimuth())
                .ifPresent(azimuth -> texts.put(PlanField.AZIMUTH, Words.number(azimuth)));
        Optional.ofNullable(plan.intendedStart()).ifPresent(start -> texts.put(PlanField.START, start.toString()));
        Optional.ofNullable(emission.mode1EirpDbm())
                .ifPresent(dbm -> texts.put(PlanField.MODE1_EIRP, units.power(dbm)));
        Optional.ofNullable(plan.gateway())
                .ifPresent(gateway -> texts.put(
                        PlanField.GATEWAY,
                        shell.session().rows().getValue().stream()
                                .map(Session.Row::site)
                                .filter(other -> other.plan().radio().sameAs(gateway))
                                .map(Site::name)
                                .findFirst()
                                .orElse("Serial number " + gateway.serial())));
        return texts;
    }

    void focusMissing() {
        List<Field> empty = EnumSet.range(PlanField.FCC_ID, PlanField.CONTACT_PHONE).stream()
                .map(this::get)
                .filter(field -> field.text().isEmpty())
                .toList();
        empty.forEach(field -> field.reject("The registration needs this."));
        empty.stream().findFirst().ifPresent(Field::focus);
    }

    /** The forecast above a field grows and shrinks as it is worked out. */
    void keepFocusInSight() {
        fields.values().stream().filter(Field::isFocusWithin).forEach(Field::reveal);
    }

    private List<String> bases() {
        return shell.session().rows().getValue().stream()
                .map(Session.Row::site)
                .filter(other -> !other.retired()
                        && !other.plan().radio().serial().isEmpty()
                        && (site == null || !other.id().equals(site.id())))
                .map(Site::name)
                .toList();
    }

    private Field model() {
        var presets = shell.useCases().radioPresets();
        return field(PlanField.FCC_ID)
                .menu(
                        "Models",
                        () -> presets.list().stream()
                                .map(RadioPresets.Preset::name)
                                .toList(),
                        name -> CustomerFields.of(presets.get(name))
                                .forEach((key, text) -> get(key).textProperty().set(text)));
    }
}
