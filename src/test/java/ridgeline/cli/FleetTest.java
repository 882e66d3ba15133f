package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import ridgeline.base.Progress;
import ridgeline.geo.Position;
import ridgeline.practice.Landscape;
import ridgeline.site.text.Timeline;
import ridgeline.testing.PracticeGround;
import ridgeline.testing.Tool;
import ridgeline.workspace.sharing.FleetImport;
import ridgeline.workspace.wiring.UseCases;

class FleetTest {
    private static final String CLEAN = """
            name,latitude,longitude,agl_m,eirp_dbm,channels,owner
            Peña,44.5,-109.5,30.48,36,21 22,"Ruiz, Inc."
            Creek,44.4,-109.6,10,30,,Ruiz
            """;

    @TempDir
    Path folder;

    private PracticeGround ground;

    @BeforeEach
    void open() {
        ground = new PracticeGround(folder.resolve("home"));
    }

    private Path list(String text, String charset) throws IOException {
        return Files.write(folder.resolve("sites.csv"), text.getBytes(charset));
    }

    private FleetImport.Report report(Path file) {
        return new UseCases(ground.workspace()).fleetImport().read(file, Progress.NONE);
    }

    private List<String> read(Path file) {
        return report(file).fresh().stream()
                .map(site -> site.name() + " " + site.plan().position() + " " + Timeline.operation(site.plan()) + " "
                        + site.plan().owner())
                .toList();
    }

    private void assertReadsAsClean(Path file) {
        assertThat(read(file))
                .containsExactly(
                        "Peña 44.500000, -109.500000 30.48 m above ground, 36 dBm EIRP, channels 21, 22 Ruiz, Inc.",
                        "Creek 44.400000, -109.600000 10 m above ground, 30 dBm EIRP, no channel chosen Ruiz");
    }

    @Test
    void aListAsPeopleSaveItGivesTheSameSites() throws IOException {
        for (String charset : List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE")) {
            assertReadsAsClean(list(CLEAN, charset));
        }
        assertReadsAsClean(list("\ufeffSpring sites, 2027\r\n\r\n" + CLEAN.replace("\n", "\r\n,,,,,,\r\n"), "UTF-8"));
        assertReadsAsClean(list(CLEAN.replace("\n", "\r"), "UTF-8"));
        assertReadsAsClean(list("""
                sep=;
                OWNER; Site Name ;Lat;Long;AGL (ft);EIRP (W);Channels
                Ruiz, Inc.;Peña;44,5;-109,5;100;4;21,22
                Ruiz;Creek;44°24'N;109°36'W;10 m;1,0E+00;
                """.replace("1,0E+00", "1.0E+00"), "UTF-8"));
    }

    @Test
    void aStrayByteInAUtf8ListIsNamedNotGuessedAt() throws IOException {
        Path file = Files.write(
                list(CLEAN, "UTF-8"),
                "Caf\u00e9,44.5,-109.5,30,36,21,A\n".getBytes(StandardCharsets.ISO_8859_1),
                StandardOpenOption.APPEND);
        assertThat(ground.cli.exits(2, "site", "import", file).err()).contains("Line 4", "UTF-8");
    }

    @Test
    void aWorkbookGivesTheSameSites() throws IOException {
        String[][] rows = {
            {"Spring sites"},
            {},
            {"Name", "Latitude", "Longitude", "AGL", "EIRP", "Channels", "Owner"},
            {"Peña", "44.5", "-109.5", "30.479999999999997", "36", "21-22", "Ruiz, Inc."},
            {"Creek", "44.399999999999999", "-109.6", "10", "30", "", "Ruiz"}
        };
        assertReadsAsClean(workbook(rows));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        03/02/2027;15/01/2027            | 2027-02-03 2027-01-15 | true
        3/2/27 0:00;15-01-2027           | 2027-02-03 2027-01-15 | true
        03-02-2027;15.01.2027;2027-03-02 | 2027-02-03 2027-01-15 2027-03-02 | true
        03/02/2027;01/15/2027            | 2027-03-02 2027-01-15 | false
        03/02/2027;03.02.2027;31/02/2027 | 2027-03-02 2027-02-03 | false
        """)
    void aListsOwnDatesShowWhetherTheDayComesFirst(String cells, String meant, boolean noted) throws IOException {
        FleetImport.Report report = withStarts(cells.split(";"));
        assertThat(starts(report)).isEqualTo(meant);
        assertThat(report.notes()).hasSize(noted ? 1 : 0).allMatch(note -> note.contains("day first, because row 3"));
    }

    @Test
    void aDateIsNotGuessedAtInAListThatHasBothOrders() throws IOException {
        FleetImport.Report report = withStarts("03/02/2027", "15/01/2027", "01/16/2027", "04/04/2027");
        assertThat(starts(report)).isEqualTo("2027-01-15 2027-01-16 2027-04-04");
        assertThat(report.faults()).singleElement().asString().contains("Row 2, Start", "2027-03-02 or 2027-02-03");
        assertThat(withStarts("03.02.2027", "01/16/2027").faults())
                .singleElement()
                .asString()
                .contains("Row 2, Start");
    }

    @Test
    void aWorkbookIsReadDayFirstTooAndWhatItsSpreadsheetMayHaveSwappedIsNamed() throws IOException {
        FleetImport.Report report = report(workbook(startRows("03/02/2027", "15/01/2027", "2027-01-20", "2027-03-02")));
        assertThat(starts(report)).isEqualTo("2027-02-03 2027-01-15 2027-01-20 2027-03-02");
        assertThat(report.notes()).anyMatch(note -> note.contains("swapped the day and month in row 5;"));
    }

    private static String[][] startRows(String... starts) {
        var rows = new String[starts.length + 1][];
        rows[0] = new String[] {"Name", "Lat", "Long", "AGL", "EIRP", "Start"};
        for (int i = 0; i < starts.length; i++) {
            rows[i + 1] = new String[] {"Site " + i, "44.5", "-109.5", "10", "30", starts[i]};
        }
        return rows;
    }

    private FleetImport.Report withStarts(String... starts) throws IOException {
        return report(list(
                Stream.of(startRows(starts)).map(row -> String.join(",", row)).collect(Collectors.joining("\n")),
                "UTF-8"));
    }

    private static String starts(FleetImport.Report report) {
        return report.fresh().stream()
                .map(site -> String.valueOf(site.plan().intendedStart()))
                .collect(Collectors.joining(" "));
    }

    private Path workbook(String[][] rows) throws IOException {
        var sheet = new StringBuilder();
        for (int row = 0; row < rows.length; row++) {
            sheet.append("<row r='").append(row + 1).append("'>");
            for (int column = 0; column < rows[row].length; column++) {
                String cell = rows[row][column];
                sheet.append("<c r='")
                        .append((char) ('A' + column))
                        .append(row + 1)
                        .append(
                                cell.matches("-?[\\d.]+")
                                        ? "'><v>" + cell + "</v></c>"
                                        : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            sheet.append("</row>");
        }
        String office = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Path file = folder.resolve("sites.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : Map.of(
                            "[Content_Types].xml",
                                    "<Types><Override PartName='/xl/workbook.xml' ContentType='" + office
                                            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
                                            + office + "styles+xml'/></Types>",
                            "xl/workbook.xml",
                                    "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Sites' sheetId='1' r:id='rId1'/></sheets></workbook>",
                            "xl/_rels/workbook.xml.rels",
                                    "<Relationships><Relationship Id='rId1' Target='worksheets/sheet1.xml'/></Relationships>",
                            "xl/styles.xml", "<styleSheet/>",
                            "xl/worksheets/sheet1.xml", "<worksheet><sheetData>" + sheet + "</sheetData></worksheet>")
                    .entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    @Test
    void everyBadRowIsReportedByRowAndColumnAndNothingIsAdded() throws IOException {
        Path file = list(CLEAN + """
                Tall,44.5,-109.5,"1,234",36,21,A
                East,44.5,109.5,30,4 hp,21,A
                creek,44.5,-109.5,30,36,21,A
                Far,39.5,-109.5,30,36,21,A
                Comma,44.5,-109.5,30,36,21,Ruiz, Inc.
                """, "UTF-8");
        assertThat(ground.cli.exits(2, "site", "import", file).err())
                .contains(
                        "Row 4, agl_m: '1,234' could be 1234 or 1.234",
                        "Row 5, latitude and longitude:",
                        "minus sign",
                        "Row 5, eirp_dbm:",
                        "Row 6, name:",
                        "row 3",
                        "Row 7",
                        "N39W110",
                        "Row 8: It has more cells",
                        "5 bad rows");
        ground.cli.ok("site", "import", file, "--skip-bad", "--dry-run");
        assertThat(ground.home.resolve("journal.db")).doesNotExist();
        assertThat(ground.cli.ok("site", "import", file, "--skip-bad").out()).contains("Added 2 sites", "5 bad rows");
        assertThat(ground.cli.ok("site", "import", list(CLEAN, "UTF-8")).out())
                .contains("Added 0 sites; 2 here already");
    }

    @Test
    void anExportedListKeepsTextAsTextAndComesBackTheSame() throws IOException {
        ground.add("=SUM(A1) <&>", Landscape.RIDGE, "--gain", 9, "--start", "2027-01-15");
        Path csv = folder.resolve("out.csv");
        ground.cli.ok("site", "export", "--out", csv);
        assertThat(Files.readString(csv)).contains("'=SUM(A1) <&>,44.", ",-109.");
        assertThat(ground.cli.ok("site", "import", csv).out()).contains("1 here already");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.geojson", "out.kml"})
    void gdalPlacesTheExportedSites(String name) throws Exception {
        ground.add("Peña <&>", new Position(44.45, -109.55));
        ground.cli.ok("site", "export", "--out", folder.resolve(name));
        assertThat(Tool.run("ogrinfo", "-al", folder.resolve(name)))
                .contains("Peña <&>")
                .containsPattern("POINT \\(-109\\.5500\\d* 44\\.4500");
    }

    @Test
    void theTemplateHasOnlyKnownColumnsAndLacksOnlyTerrain() {
        Path template = folder.resolve("template.csv");
        ground.cli.ok("site", "import", "--template", template);
        FleetImport.Report report =
                new UseCases(ground.workspace()).fleetImport().read(template, Progress.NONE);
        assertThat(report.ignoredColumns()).isEmpty();
        assertThat(report.faults()).singleElement().asString().contains("N39W112");
    }
}
