package ridgeline.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Json;
import ridgeline.base.Words;
import ridgeline.geo.Geodesy;
import ridgeline.geo.Position;
import ridgeline.rules.Band;
import ridgeline.rules.Curve;
import ridgeline.rules.Emission;
import ridgeline.rules.Relation;

class AffectedStationsTest extends MadeUpStations {
    @Test
    void aFullPowerStationCountsByItsPublishedContourAtFiftyMetersMore() {
        fcc.station("KIN", "DTV", 21, north(60 + COCHANNEL_KM - 0.1)).contour(60);
        fcc.station("KOUT", "DTV", 21, north(60 + COCHANNEL_KM + 0.1)).contour(60);
        fcc.station("KADJ", "DTV", 22, north(61.8)).contour(60);
        fcc.station("KADJOUT", "DTV", 20, north(62)).contour(60);
        fcc.station("KINSIDE", "DTV", 20, north(10)).contour(60);
        fcc.station("KOTHER", "DTV", 23, north(10)).contour(60);

        assertThat(affected())
                .extracting(
                        AffectedStation::callSign,
                        AffectedStation::relation,
                        station -> Words.round(station.distanceKm(), 1),
                        AffectedStation::separationKm,
                        AffectedStation::contour)
                .containsExactly(
                        tuple("KINSIDE", Relation.ADJACENT, 0.0, 1.9, ContourKind.FCC),
                        tuple("KADJ", Relation.ADJACENT, 1.8, 1.9, ContourKind.FCC),
                        tuple("KIN", Relation.COCHANNEL, 39.6, 39.7, ContourKind.FCC));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DCA", "LPD", "LPT", "DRT", "CA", "TX", "LPX", "XYZ"})
    void aLowPowerStationWhosePublishedContourLiesFiveKilometersBeyondIsListedAndAFarOneIsNot(String service) {
        fcc.station("KNEAR-CD", service, 21, north(30 + COCHANNEL_KM + 5)).contour(30);
        fcc.station("KFAR-CD", service, 21, north(30 + COCHANNEL_KM + 30)).contour(30);

        assertThat(affected())
                .extracting(AffectedStation::callSign, AffectedStation::contour)
                .containsExactly(tuple("KNEAR-CD", ContourKind.EXTENDED));
    }

    /** Whatever height and power really lie behind a published vertex, its extension reaches the protected level. */
    @Property(seed = "15712", tries = 300)
    void anExtensionNeverFallsShort(
            @ForAll Band band,
            @ForAll boolean digital,
            @ForAll @DoubleRange(min = 30, max = 1600) double haatM,
            @ForAll @DoubleRange(min = -30, max = 12) double erpDbk) {
        double erpKw = Math.pow(10, erpDbk / 10);
        int column = List.of(Band.LOW_VHF, Band.HIGH_VHF, Band.UHF).indexOf(band);
        double publishedDbu = (digital ? List.of(43, 48, 51) : List.of(62, 68, 74)).get(column);
        double protectedDbu = (digital ? List.of(28, 36, 41) : List.of(47, 56, 64)).get(column);
        Curve.Profile profile = (digital ? Curve.F50_90 : Curve.F50_50).at(band, haatM);
        var filing = new Filing(
                "K",
                "1",
                "",
                "",
                "FL",
                digital ? "LPD" : "TX",
                "LIC",
                band.channels().get(0),
                new Position(28, -82),
                false,
                erpKw,
                haatM,
                0,
                0,
                1,
                "");

        assertThat(Extension.of(filing).km(profile.distanceKm(publishedDbu, erpKw)))
                .isGreaterThan(profile.distanceKm(protectedDbu, erpKw) - 0.1);
    }

    /** At 1200 m HAAT, 100 W reaches 41 dBu some 60 km out; at the 30 m that a listed 0.0 would give, 17 km. */
    @Test
    void aMountainTopTranslatorWithNoContourIsListedWithOrWithoutTerrainAndAFarOneIsNot() {
        fcc.station("K21TOP", "LPT", 21, north(90)).transmitting(0.1, 2700);
        fcc.station("K21FAR", "LPT", 21, north(140)).transmitting(0.1, 2700);
        Stations stations = stations();

        for (Ground ground : List.<Ground>of(Ground.UNKNOWN, (latitude, longitude) -> 1500)) {
            assertThat(affected(stations, ground).stations())
                    .extracting(AffectedStation::callSign, AffectedStation::contour)
                    .containsExactly(tuple("K21TOP", ContourKind.ESTIMATED));
        }
    }

    @Test
    void terrainShrinksAnEstimateOnlyOnTheRadialsThatItCovers() {
        Position transmitter = north(90);
        fcc.station("K21TOP", "LPT", 21, transmitter).transmitting(0.1, 2700);
        Stations stations = stations();
        double edge = transmitter.latitude() - 0.01;

        assertThat(affected(stations, (latitude, longitude) -> 2670).stations()).isEmpty();
        assertThat(affected(stations, (latitude, longitude) -> latitude > edge ? 2670 : Double.NaN)
                        .stations())
                .hasSize(1);
        assertThat(affected(stations, (latitude, longitude) -> latitude > edge ? 2670 : 1500)
                        .stations())
                .hasSize(1);
    }

    @Test
    void aMissingPowerOrHeightIsTakenAtItsGreatest() {
        fcc.station("KNOERP", "LPT", 21, north(120)).set(14, "-");
        fcc.station("KNOAMSL", "LPT", 21, north(110)).set(31, "0. m");

        assertThat(affected()).extracting(AffectedStation::callSign).containsExactlyInAnyOrder("KNOERP", "KNOAMSL");
    }

    @Test
    void aContourOfZeroRadiusIsReplacedByAnEstimate() {
        fcc.station("KZERO", "DTV", 21, north(80)).transmitting(100, 2000).contour(0);
        fcc.station("KOTHER", "DTV", 30, north(80)).contour(60);

        assertThat(affected()).extracting(AffectedStation::contour).containsExactly(ContourKind.ESTIMATED);
    }

    @Test
    void aFacilityAppearsOnceToAChannelWithItsPermitsAndApplications() {
        fcc.station("NEW", "DTV", 21, north(80))
                .facility(7)
                .set(9, "CP")
                .set(27, "-")
                .contour(60);
        fcc.station("KONE", "DTV", 21, north(150)).facility(7).contour(60);
        fcc.station("KONE", "DTV", 21, north(90)).facility(7).set(9, "APP").contour(60);
        fcc.station("KONE", "DTV", 22, north(10)).facility(7).set(9, "CP").contour(60);

        assertThat(affected())
                .extracting(
                        AffectedStation::callSign,
                        AffectedStation::licensee,
                        AffectedStation::channel,
                        station -> Math.round(station.distanceKm()))
                .containsExactly(tuple("KONE", "KONE LLC", 22, 0L), tuple("KONE", "KONE LLC", 21, 20L));
    }

    @Test
    void aPermitWithoutAContourIsNotHiddenByItsLicense() {
        fcc.station("KONE", "DTV", 21, north(120))
                .facility(7)
                .transmitting(1000, 2700)
                .set(9, "CP");
        fcc.station("KONE", "DTV", 21, north(120))
                .facility(7)
                .transmitting(1000, 2700)
                .contour(40);

        assertThat(affected()).extracting(AffectedStation::contour).containsExactly(ContourKind.ESTIMATED);
    }

    @Test
    void everySiteOfADistributedSystemCounts() {
        fcc.station("KDTS", "DTS", 21, north(200)).contour(60).contour(north(50), 20);
        fcc.station("KDTT", "DTS", 21, north(200)).facility(8).set(39, "abc").contour(60);
        fcc.station("KDTT", "DTS", 21, north(40)).facility(8).set(39, "abc");

        assertThat(affected())
                .extracting(AffectedStation::callSign, AffectedStation::contour)
                .containsExactly(tuple("KDTT", ContourKind.ESTIMATED), tuple("KDTS", ContourKind.FCC));
    }

    @Test
    void contoursJoinOnTheLmsIdBeforeTheApplicationId() {
        fcc.station("KZERO", "DTV", 21, north(70)).set(37, 0).contour(60);
        fcc.station("KTHIRTY", "DTV", 30, north(70)).set(37, 5).contour(69);
        fcc.station("KFIVE", "DTV", 21, north(70)).set(37, 5).contour(20);
        fcc.station("KBLANK", "DTV", 21, north(80)).set(39, " ").contour(60);

        assertThat(affected())
                .extracting(AffectedStation::callSign, AffectedStation::contour)
                .containsExactly(tuple("KZERO", ContourKind.FCC), tuple("KBLANK", ContourKind.FCC));
    }

    @Test
    void noTwoFacilitiesShareACallSign() {
        fcc.station("NEW", "LPD", 21, north(5)).facility(11);
        fcc.station("NEW", "LPD", 21, north(5)).facility(12);
        fcc.station("KTWO", "LPD", 21, north(5)).facility(13);
        fcc.station("KTWO", "LPD", 21, north(5)).facility(14);

        assertThat(affected())
                .extracting(AffectedStation::callSign)
                .containsExactly("KTWO", "KTWO-14", "NEW-11", "NEW-12");
    }

    @Test
    void aStationAddedByHandIsListedUnderItsFacilityIfTheFccHasOne() {
        fcc.station("KONE", "DTV", 21, north(200)).facility(7).contour(60);

        assertThat(affected(
                        new AddedStation("kone", 21, SITE, "", "", null, null, 1.0),
                        new AddedStation("K21XX-D", 21, north(50), "A COUNTY", "", null, null, 20.0)))
                .extracting(
                        AffectedStation::key, AffectedStation::licensee, station -> Math.round(station.distanceKm()))
                .containsExactly(tuple("7", "KONE LLC", 0L), tuple("K21XX-D", "A COUNTY", 30L));
    }

    @Test
    void rowsAndContoursThatMayBeInRangeButCannotBeJudgedAreNamed() {
        fcc.station("KLOST", "LPT", 21, north(5)).set(20, "-");
        fcc.station("KMAINE", "LPT", 21, north(5)).set(20, "-").state("ME");
        fcc.station("KTHIRTY", "LPT", 30, north(5)).set(20, "-");
        fcc.station("KMOVED", "DTV", 30, north(70)).contour(60).set(39, "other");

        assertThat(affected(stations(), Ground.UNKNOWN).warnings())
                .satisfiesExactly(
                        rows -> assertThat(rows)
                                .contains("KLOST (list.txt, line 52: no position)")
                                .doesNotContain("KMAINE", "KTHIRTY"),
                        contours -> assertThat(contours).contains("1 published contour in range"));
    }

    @Test
    void aContourAcrossThe180thMeridianCounts() {
        fcc.station("KWEST", "DTV", 21, new Position(51.5, 179.5)).state("AK").contour(60);

        assertThat(stations()
                        .affected(
                                new Position(51.5, -179.8), 320, Emission.of(36, List.of(21)), 0, Ground.UNKNOWN, TODAY)
                        .stations())
                .extracting(AffectedStation::distanceKm)
                .containsExactly(0.0);
    }

    @Test
    void outlinesAreThinnedAndLabeled() {
        fcc.station("KIN", "DTV", 21, north(80)).contour(60);
        Stations stations = stations();

        assertThat(stations.outlines(affected(stations, Ground.UNKNOWN), Ground.UNKNOWN))
                .singleElement()
                .satisfies(outline -> {
                    assertThat(outline.contour()).isEqualTo(ContourKind.FCC);
                    assertThat(outline.ring())
                            .hasSizeBetween(60, 180)
                            .doesNotHaveDuplicates()
                            .allSatisfy(vertex -> assertThat(Geodesy.distanceM(north(80), vertex))
                                    .isCloseTo(60_000, within(5.0)));
                });
    }

    @Test
    void theGuardCoversContiguousChannelsButNotALoneOneBesideThem() {
        List.of(2, 8, 10, 20, 23).forEach(channel -> fcc.station("KON" + channel, "DTV", channel, north(10))
                .contour(60));
        var guarded = new Emission(20, List.of(3, 4, 9, 21, 22, 24), null, false, true);
        Stations stations = stations();

        assertThat(stations.affected(SITE, 320, guarded, 0, Ground.UNKNOWN, TODAY)
                        .stations())
                .extracting(AffectedStation::channel)
                .containsExactlyInAnyOrder(8, 10, 23);
        Forecast forecast =
                stations.forecast(List.of(SITE), new DeviceProfile.Fixed(8, guarded, 0), Ground.UNKNOWN, TODAY);
        assertThat(forecast.maxEirpDbm(3)).hasValue(20);
        assertThat(forecast.maxEirpDbm(9)).hasValue(16);
        assertThat(forecast.maxEirpDbm(11)).hasValue(16);
    }

    @Test
    void aFacilityWithOnlyAPermitIsListedButCountsOnlyOnceTheDataIsThirtyDaysOld() throws Exception {
        fcc.station("KPERMIT", "DTV", 21, north(10)).set(9, "CP").contour(60);
        fcc.station("KAPPLIED", "DTV", 22, north(11)).set(9, "APP").contour(60);
        fcc.station("KBOTH", "DTV", 20, north(12)).facility(7).set(9, "CP").contour(60);
        fcc.station("KBOTH", "DTV", 30, north(12)).facility(7).contour(60);
        Stations stations = stations();
        StationList stored = Json.MAPPER.readValue(Json.write(affected(stations, Ground.UNKNOWN)), StationList.class);
        LocalDate day29 = LocalDate.parse("2026-12-30");
        var radio = new DeviceProfile.Fixed(8, Emission.of(0, List.of()), 0);

        assertThat(stored.stations())
                .hasSize(3)
                .filteredOn(station -> stored.onlyAdvised(station, day29))
                .extracting(AffectedStation::callSign)
                .containsExactly("KPERMIT");
        assertThat(stored.stations()).noneMatch(station -> stored.onlyAdvised(station, day29.plusDays(1)));
        assertThat(stations.forecast(List.of(SITE), radio, Ground.UNKNOWN, day29)
                        .maxEirpDbm(21))
                .hasValue(16);
        assertThat(stations.forecast(List.of(SITE), radio, Ground.UNKNOWN, day29.plusDays(1))
                        .maxEirpDbm(21))
                .isEmpty();
        StationList older =
                Json.MAPPER.readValue(Json.write(stored).replace(",\"permitOnly\":true", ""), StationList.class);
        assertThat(older.stations()).noneMatch(station -> older.onlyAdvised(station, day29));
    }
}
