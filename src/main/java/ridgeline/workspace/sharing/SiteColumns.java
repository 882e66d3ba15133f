package ridgeline.workspace.sharing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.PostalColumns;
import ridgeline.base.Table;
import ridgeline.site.history.Plan;
import ridgeline.workspace.planning.PlanField;
import ridgeline.workspace.planning.SiteCells;

/** The columns of a site list: the same for the template, for reading one and for writing one. */
final class SiteColumns {
    /** A column that holds one field of the plan, with how to write it from a plan and an example. */
    record Field(PlanField field, Table.Column column, Function<Plan, Optional<?>> value, String example) {}

    static final Table.Column NAME = Table.Column.required("name", "site", "site name");

    static final String START = "start";

    /** Written by an export, and passed over on the way back in. */
    static final List<String> DERIVED = List.of(
            "haat_m", "measured_latitude", "measured_longitude", "uncertainty_m", "cleared", "in_service", "status");

    static final List<Field> FIELDS = List.of(
            field(PlanField.AGL, plan -> plan.aglM(), "30", "agl_m"),
            field(PlanField.EIRP, plan -> plan.emission().eirpDbm(), "36", "eirp_dbm"),
            field(
                    PlanField.CHANNELS,
                    plan -> plan.emission().channels().stream()
                            .map(String::valueOf)
                            .collect(Collectors.joining(" ")),
                    "21 22",
                    "channels",
                    "channel"),
            field(PlanField.FCC_ID, plan -> plan.radio().fccId(), "2AB12-WS100", "fcc_id"),
            field(
                    PlanField.SERIAL,
                    plan -> plan.radio().serial(),
                    "SN-0001",
                    "serial",
                    "serial number",
                    "serial no",
                    "sn"),
            field(PlanField.OWNER, Plan::owner, "Example Wireless", "owner"),
            field(PlanField.CONTACT_NAME, plan -> plan.contact().name(), "Pat Example", "contact_name", "contact"),
            field(
                    PlanField.CONTACT_ADDRESS,
                    plan -> plan.contact().address(),
                    "1 Main St, Manti, UT 84642",
                    "contact_address",
                    "address",
                    "street",
                    "street address",
                    "address 1"),
            field(PlanField.CONTACT_EMAIL, plan -> plan.contact().email(), "pat@example.com", "contact_email", "email"),
            field(
                    PlanField.CONTACT_PHONE,
                    plan -> plan.contact().phone(),
                    "435-555-0100",
                    "contact_phone",
                    "phone",
                    "telephone"),
            optional(
                    PlanField.GAIN,
                    plan -> Optional.ofNullable(plan.antenna().gainDbi()),
                    "gain_dbi",
                    "gain",
                    "antenna gain"),
            optional(
                    PlanField.AZIMUTH,
                    plan -> Optional.ofNullable(plan.antenna().azimuth()),
                    "azimuth"),
            field(PlanField.POLARISATION, plan -> plan.antenna().polarisation(), "", "polarisation", "polarization"),
            optional(
                    PlanField.START,
                    plan -> Optional.ofNullable(plan.intendedStart()),
                    START,
                    "intended start",
                    "start date"),
            optional(
                    PlanField.MODE1_EIRP,
                    plan -> Optional.ofNullable(plan.emission().mode1EirpDbm()),
                    "mode1_eirp_dbm",
                    "mode1"),
            field(PlanField.NARROWBAND, plan -> plan.emission().narrowband(), "no", "narrowband"),
            field(PlanField.GUARDED, plan -> plan.emission().guardedContiguous(), "no", "guarded"),
            field(PlanField.NOTIFY_ANYWAY, Plan::notifyAnyway, "no", "notify_anyway"));

    static final Table.Column VIA = Table.Column.optional("via", "gateway", "base");

    private SiteColumns() {}

    static List<Table.Column> all() {
        return Stream.of(
                        Stream.of(NAME, VIA),
                        SiteCells.PLACE.stream(),
                        SiteCells.POWER.stream(),
                        PostalColumns.BESIDE_THE_STREET.stream(),
                        FIELDS.stream().map(Field::column),
                        DERIVED.stream().map(name -> Table.Column.optional(name)))
                .flatMap(columns -> columns)
                .toList();
    }

    private static Field field(
            PlanField field, Function<Plan, Object> value, String example, String name, String... aliases) {
        return new Field(field, Table.Column.optional(name, aliases), plan -> Optional.of(value.apply(plan)), example);
    }

    private static Field optional(PlanField field, Function<Plan, Optional<?>> value, String name, String... aliases) {
        return new Field(field, Table.Column.optional(name, aliases), value, "");
    }
}
