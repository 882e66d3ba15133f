package ridgeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import ridgeline.testing.Cli;
import ridgeline.testing.DatabaseGround;
import ridgeline.testing.PracticeGround;
import ridgeline.workspace.Workspace;

class SiteNoteTest {
    @TempDir
    Path folder;

    private DatabaseGround world;
    private Cli cli;

    @BeforeEach
    void open() throws IOException {
        world = new DatabaseGround(folder);
        cli = world.cli;
    }

    /** Red on the left, blue on the right. */
    private Path photo(String name, String format, int width, int height) throws IOException {
        var picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setColor(Color.RED);
        pen.fillRect(0, 0, width / 2, height);
        pen.setColor(Color.BLUE);
        pen.fillRect(width / 2, 0, width / 2, height);
        ImageIO.write(picture, format, folder.resolve(name).toFile());
        return folder.resolve(name);
    }

    private static BufferedImage kept(Workspace workspace) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(workspace
                .sites()
                .bytes(workspace
                        .sites()
                        .get("valley")
                        .history()
                        .notes()
                        .get(0)
                        .photos()
                        .get(0))));
    }

    private PDDocument record() throws IOException {
        cli.ok("site", "record", "valley", "--out", folder.resolve("record.pdf"));
        return Loader.loadPDF(Files.readAllBytes(folder.resolve("record.pdf")));
    }

    private static List<String> pictures(PDDocument pdf) throws IOException {
        var sizes = new ArrayList<String>();
        for (PDPage page : pdf.getPages()) {
            for (COSName name : page.getResources().getXObjectNames()) {
                if (page.getResources().getXObject(name) instanceof PDImageXObject picture) {
                    sizes.add(picture.getWidth() + "x" + picture.getHeight());
                }
            }
        }
        return sizes;
    }

    @Test
    void theRecordPrintsANoteAndItsPhotosUntilItIsWithdrawn() throws IOException {
        List<String> before = world.ground.blockers("valley");
        String id = cli.ok(
                        "site",
                        "note",
                        "valley",
                        "--text",
                        "Peña's mast <b>; DROP TABLE\r\nSecond line",
                        "--photo",
                        photo("Mast.JPG", "jpg", 4096, 3072),
                        photo("label.png", "png", 300, 200),
                        "--json")
                .json()
                .at("/notes/0/id")
                .asText();
        assertThat(world.ground.blockers("valley")).isEqualTo(before);
        assertThat(cli.ok("site", "show", "valley").out())
                .contains("  Second line", "Photo: Mast.jpg", "Photo: label.jpg");
        try (PDDocument pdf = record()) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("notes and photos", "Peña's mast <b>; DROP TABLE", "Mast.jpg")
                    .doesNotContain("before the radio was moved");
            assertThat(pictures(pdf)).contains("2048x1536", "300x200");
        }
        cli.ok("site", "change", "valley", "--moved");
        try (PDDocument pdf = record()) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("(before the radio was moved");
        }
        cli.ok("site", "correct", "valley", "--entry", id, "--reason", "Wrong site");
        try (PDDocument pdf = record()) {
            assertThat(pictures(pdf)).doesNotContain("2048x1536", "300x200");
        }
    }

    @Test
    void anExportCarriesThemToTheOffice() throws IOException {
        cli.ok("site", "note", "valley", "--text", "North leg", "--photo", photo("mast.jpg", "jpg", 400, 300));
        cli.ok("export", "--out", folder.resolve("crew.zip"));
        var office = new PracticeGround(folder.resolve("office"));
        office.cli.ok("import", folder.resolve("crew.zip"));
        assertThat(office.show("valley").at("/notes/0/text").asText()).isEqualTo("North leg");
        assertThat(kept(office.workspace()).getWidth()).isEqualTo(400);
    }

    /** Exif orientation 6: the stored picture's left side is its top. A phone writes no JFIF segment. */
    @Test
    void aPhonesSidewaysPhotoIsTurnedUpright() throws IOException {
        byte[] plain = Files.readAllBytes(photo("plain.jpg", "jpg", 400, 300));
        var phone = new ByteArrayOutputStream();
        phone.write(HexFormat.of()
                .parseHex("ffd8ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100060000"
                        + "00000000"));
        phone.write(plain, 20, plain.length - 20);
        cli.ok("site", "note", "valley", "--photo", Files.write(folder.resolve("IMG_1.jpg"), phone.toByteArray()));
        BufferedImage upright = kept(world.workspace);
        assertThat(List.of(upright.getWidth(), upright.getHeight())).containsExactly(300, 400);
        assertThat(new Color(upright.getRGB(150, 50)).getRed()).isGreaterThan(240);
        assertThat(new Color(upright.getRGB(150, 350)).getBlue()).isGreaterThan(240);
    }

    private static byte[] ended(byte[] start, String hex) {
        return HexFormat.of().parseHex(HexFormat.of().formatHex(start) + hex);
    }

    /** Some cameras pad the data before the end marker, FFD9, which draws a warning from the decoder. */
    @Test
    void aWholePhotoWithStrayBytesIsKept() throws IOException {
        byte[] plain = Files.readAllBytes(photo("plain.jpg", "jpg", 400, 300));
        byte[] padded = ended(Arrays.copyOf(plain, plain.length - 2), "01".repeat(40) + "ffd9");
        cli.ok("site", "note", "valley", "--photo", Files.write(folder.resolve("padded.jpg"), padded));
        assertThat(new Color(kept(world.workspace).getRGB(399, 299)).getBlue()).isGreaterThan(240);
    }

    @Test
    void aTransparentPictureLiesOnWhite() throws IOException {
        ImageIO.write(
                new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("sketch.png").toFile());
        cli.ok("site", "note", "valley", "--photo", folder.resolve("sketch.png"));
        assertThat(new Color(kept(world.workspace).getRGB(20, 20))).isEqualTo(Color.WHITE);
    }

    @Test
    void oneBadPhotoIsNamedAndNothingIsSaved() throws IOException {
        Path good = photo("good.jpg", "jpg", 800, 600);
        byte[] whole = Files.readAllBytes(good);
        Path huge = folder.resolve("huge.jpg");
        try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(51L << 20);
        }
        int entries = world.entries("valley");
        Map.of(
                        Files.write(folder.resolve("cut.jpg"), Arrays.copyOf(whole, whole.length / 2)),
                        "damaged or incomplete",
                        Files.write(
                                folder.resolve("recovered.jpg"), ended(Arrays.copyOf(whole, whole.length / 2), "ffd9")),
                        "damaged or incomplete",
                        Files.write(
                                folder.resolve("zeros.jpg"),
                                Arrays.copyOf(Arrays.copyOf(whole, whole.length / 2), whole.length * 9)),
                        "damaged or incomplete",
                        Files.write(
                                folder.resolve("cut.png"),
                                Arrays.copyOf(Files.readAllBytes(photo("whole.png", "png", 800, 600)), 200)),
                        "damaged or incomplete",
                        Files.writeString(folder.resolve("IMG_2.HEIC"), "    ftypheic"),
                        "not a JPEG or PNG",
                        Files.createFile(folder.resolve("empty.jpg")),
                        "not a JPEG or PNG",
                        huge,
                        "50 MB; save a smaller copy",
                        folder.resolve("gone.jpg"),
                        "gone.jpg",
                        folder,
                        "folder")
                .forEach((bad, why) -> assertThat(
                                cli.exits(2, "site", "note", "valley", "--text", "x", "--photo", good, bad)
                                        .err())
                        .contains(bad.getFileName().toString(), why));
        assertThat(cli.exits(2, "site", "note", "valley", "--text", " ").err()).contains("empty");
        assertThat(cli.exits(2, "site", "note", "valley", "--text", "x".repeat(4001))
                        .err())
                .contains("4,000");
        assertThat(world.entries("valley")).isEqualTo(entries);
    }
}
