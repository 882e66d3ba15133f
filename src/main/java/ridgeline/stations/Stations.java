package ridgeline.stations;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.rules.Emission;
import ridgeline.rules.Relation;
import ridgeline.rules.Separation;

/** The loaded stations, and the questions that are asked of them. Thread-safe: one question is answered at a time. */
public final class Stations {
    private final StationData data;
    private final List<AddedStation> added;
    private final Facilities facilities = new Facilities();
    private final List<ProtectedContour> contours;

    /** The same for the forecast, in which the database's rows have their patterns and no margin. */
    private final List<ProtectedContour> likelyContours;

    private final DatabaseExport export;
    private final Protections protections;
    private final List<Ring> orphans;

    /** Neighboring sites share most of their stations. */
    private final Map<Ring, List<Position>> thinned = new WeakHashMap<>();

    public Stations(StationData data, List<AddedStation> added) {
        this(data, DatabaseExport.NONE, added);
    }

    public Stations(StationData data, DatabaseExport export, List<AddedStation> added) {
        this.export = export;
        this.data = data;
        this.added = List.copyOf(added);
        var join = new ContourJoin(data);
        contours = join.contours;
        orphans = join.orphans;
        data.filings.forEach(facilities::add);
        likelyContours = new ArrayList<>(contours);
        Map<String, List<Filing>> drawn = export.stations().isEmpty()
                ? Map.of()
                : contours.stream().map(ProtectedContour::filing).collect(Collectors.groupingBy(Filing::facilityKey));
        export.transmitters().forEach(transmitter -> {
            Filing row = transmitter.filing();
            facilities.add(row);
            if (drawn.getOrDefault(row.facilityKey(), List.of()).stream().noneMatch(transmitter::coveredBy)) {
                contours.add(ProtectedContour.estimated(row));
                likelyContours.add(ProtectedContour.computed(transmitter));
            }
        });
        for (AddedStation station : added) {
            ProtectedContour contour = station.contour(facilities.facilityId(station.callSign()));
            facilities.add(contour.filing());
            contours.add(contour);
            likelyContours.add(contour);
        }
        protections = new Protections(export, likelyContours);
    }

    /** The potentially affected stations of 15.709(g)(1)(ii)(A), found at 50 m above this HAAT. */
    public synchronized StationList affected(
            Position position, double haatM, Emission emission, double uncertaintyM, Ground ground, LocalDate today) {
        var area = new Area(List.of(position));
        var radio = new DeviceProfile.Fixed(haatM + Separation.NOTICE_MARGIN_M, emission, uncertaintyM);
        List<Integer> channels = emission.channelsToCover();
        IntFunction<OptionalDouble> separationKm = channel -> radio.separationKm(channel, channels, emission.eirpDbm());
        double farthestKm = farthestKm(radio, emission.eirpDbm());
        DataCoverage coverage = DataCoverage.of(data, export, area, farthestKm, today);
        var list = new StationList(
                Nearby.tooClose(nearby(contours, area, separationKm, ground), channels, separationKm),
                coverage.date(),
                warnings(coverage, area, channels, farthestKm));
        if (coverage.gap() != null) {
            throw new MissingStations(coverage.gap(), list);
        }
        return list;
    }

    /** The likely channels throughout an area: one position, or a polygon's corners. */
    public synchronized Forecast forecast(List<Position> corners, DeviceProfile radio, Ground ground, LocalDate today) {
        var area = new Area(corners);
        double farthestKm = Math.max(farthestKm(radio, 42), farthestKm(Forecaster.YARDSTICK, 16));
        DataCoverage coverage = DataCoverage.of(data, export, area, farthestKm, today);
        if (coverage.gap() != null) {
            throw new MissingStations(coverage.gap(), null);
        }
        List<Integer> channels = Emission.of(0, List.of()).channelsToCover();
        List<Nearby> nearby = nearby(
                        likelyContours,
                        area,
                        channel -> Relation.of(channel, channels).isPresent()
                                ? OptionalDouble.of(farthestKm)
                                : OptionalDouble.empty(),
                        ground)
                .stream()
                .filter(near -> !near.facility().permitOnly() || !DataCoverage.fresh(coverage.date(), today))
                .map(near -> near.contour().filing().foreign()
                        ? new Nearby(
                                near.facility(),
                                near.contour(),
                                area.distanceAbroadKm(near.contour().ring(ground), farthestKm))
                        : near)
                .toList();
        return new Forecaster(
                        area,
                        nearby,
                        protections.near(area, radio.excessUncertaintyKm(), ground, today),
                        !export.files().isEmpty())
                .forecast(radio, coverage.date(), warnings(coverage, area, channels, farthestKm));
    }

    /** The rings of the listed stations, as the data now has them. A station that it no longer holds has none. */
    public synchronized List<Outline> outlines(StationList list, Ground ground) {
        var outlines = new ArrayList<Outline>();
        for (AffectedStation station : list.stations()) {
            List<ProtectedContour> all = contours.stream()
                    .filter(contour -> contour.filing().channel() == station.channel()
                            && contour.filing().facilityId().equals(station.facilityId())
                            && facilities.of(contour.filing()).key().equals(station.key()))
                    .toList();
            List<ProtectedContour> asListed = all.stream()
                    .filter(contour -> contour.kind() == station.contour())
                    .toList();
            for (ProtectedContour contour : asListed.isEmpty() ? all : asListed) {
                Ring ring = contour.ring(ground);
                outlines.add(new Outline(
                        station.callSign(),
                        station.channel(),
                        contour.kind(),
                        ring.site(),
                        thinned.computeIfAbsent(ring, Area::thinned)));
            }
        }
        return outlines;
    }

    /** The protected sites near a radio that bear on its channels, or with none planned on any. */
    public synchronized List<ProtectedZone> zones(
            Position position, Emission emission, Ground ground, LocalDate today) {
        return protections.near(new Area(List.of(position)), 0, ground, today).stream()
                .flatMap(keyhole -> keyhole.site().channels().stream()
                        .flatMap(channel -> Relation.of(channel, emission.channelsToCover()).stream())
                        .sorted()
                        .limit(1)
                        .filter(relation -> keyhole.site().circleKm(relation, emission.eirpDbm()) > 0)
                        .map(relation -> new ProtectedZone(
                                keyhole.title(),
                                keyhole.site().position(),
                                keyhole.outline(relation, keyhole.site().circleKm(relation, emission.eirpDbm())))))
                .toList();
    }

    /** The transmitters within so far. The database's rows stand for their facilities, since they have the patterns. */
    public List<Transmitter> transmitters(Position position, double withinKm) {
        var area = new Area(List.of(position));
        Set<String> exported = export.transmitters()
                .map(Transmitter::facilityId)
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        return Stream.concat(
                        export.transmitters(),
                        data.filings.stream()
                                .filter(row ->
                                        !row.permit() && !row.referencePoint() && !exported.contains(row.facilityId()))
                                .map(Transmitter::of))
                .filter(transmitter -> area.mayBeWithin(withinKm, transmitter.position()))
                .distinct()
                .toList();
    }

    public StationStatus status(LocalDate today) {
        LocalDate date = data.dates.values().stream()
                .min(Comparator.naturalOrder())
                .or(export::date)
                .orElse(null);
        var warnings = new ArrayList<String>();
        if (date != null) {
            DataCoverage.age(date, today).ifPresent(warnings::add);
            if (data.contours.isEmpty()) {
                warnings.add(DataCoverage.NO_CONTOURS);
            }
            if (data.filings.isEmpty() && !export.whole()) {
                warnings.add(DataCoverage.PARTIAL_EXPORT);
            }
        } else if (!data.contours.isEmpty()) {
            warnings.add("The contours name no station or channel; import the FCC's station list too.");
        }
        return new StationStatus(
                date,
                data.filings.size() + (int) export.transmitters().count(),
                facilities.count(),
                data.contours.size(),
                orphans.size(),
                (int) contours.stream()
                        .filter(contour -> contour.kind() == ContourKind.ESTIMATED)
                        .count(),
                State.national(data.dates.keySet()) || export.whole(),
                data.dates.keySet().stream()
                        .filter(region -> region.length() == 2)
                        .sorted()
                        .toList(),
                data.unusable,
                added,
                warnings,
                export.files().stream().map(ExportFile::summary).toList());
    }

    private static double farthestKm(DeviceProfile radio, double eirpDbm) {
        if (!Double.isFinite(radio.haatM() + radio.uncertaintyM() + eirpDbm) || radio.uncertaintyM() < 0) {
            throw Problem.badInput(
                    "The height, power and uncertainty must be numbers, and the uncertainty cannot be negative; check them.");
        }
        return radio.separationKm(Relation.COCHANNEL, eirpDbm, List.of()).orElseThrow();
    }

    /** On every core, since a first question in mountains works out hundreds of rings. */
    private List<Nearby> nearby(
            List<ProtectedContour> among, Area area, IntFunction<OptionalDouble> separationKm, Ground ground) {
        var withinKm = new ConcurrentHashMap<Integer, OptionalDouble>();
        return among.parallelStream()
                .<Nearby>mapMulti((contour, found) -> {
                    OptionalDouble km =
                            withinKm.computeIfAbsent(contour.filing().channel(), separationKm::apply);
                    if (km.isPresent() && contour.mayBeWithin(km.getAsDouble(), area)) {
                        double distanceKm = area.distanceKm(contour.ring(ground));
                        if (distanceKm <= km.getAsDouble()) {
                            found.accept(new Nearby(facilities.of(contour.filing()), contour, distanceKm));
                        }
                    }
                })
                .toList();
    }

    /** Names what might be a station in range, though the data does not say enough to list it. */
    private List<String> warnings(DataCoverage coverage, Area area, List<Integer> channels, double farthestKm) {
        var warnings = new ArrayList<>(coverage.warnings());
        List<UnusableRow> unread = Stream.concat(
                        data.unusable.stream(), export.stations().stream().flatMap(file -> file.unusable().stream()))
                .filter(row -> row.channel() == 0
                        || Relation.of(row.channel(), channels).isPresent())
                .filter(row -> row.region().length() < 2
                        || State.ALL.stream()
                                .anyMatch(state -> state.code().equals(row.region())
                                        && area.mayBeWithin(farthestKm + DataCoverage.CONTOUR_REACH_KM, state.box())))
                .toList();
        if (!unread.isEmpty()) {
            warnings.add(
                    Words.count(unread.size(), "row") + " of the station list could not be used and may be in range: "
                            + Words.list(unread.subList(0, Math.min(10, unread.size())))
                            + (unread.size() > 10 ? " and more" : "")
                            + "; ask the database's operator, and manually add any that apply.");
        }
        long unnamed = orphans.stream()
                .filter(ring -> area.mayBeWithin(farthestKm + ring.radiusKm(), ring.site())
                        && area.distanceKm(ring) <= farthestKm)
                .count();
        if (unnamed > 0) {
            warnings.add(
                    "The station list has no row, and so no channel, for " + Words.count(unnamed, "published contour")
                            + " in range; import a list and a contour file from the same day.");
        }
        return List.copyOf(warnings);
    }
}
