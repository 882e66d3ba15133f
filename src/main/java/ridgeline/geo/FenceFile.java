package ridgeline.geo;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;
import ridgeline.base.Words;

/** Reads a fence from GeoJSON, KML or KMZ, which it tells apart by their content. */
final class FenceFile {
    private static final int MAX_MEGABYTES = 5;

    private final Path file;

    /** Each polygon found: its boundary, then its holes. */
    private final List<List<List<Position>>> polygons = new ArrayList<>();

    private FenceFile(Path file) {
        this.file = file;
    }

    static Fence read(Path file) {
        TextFile.requireAtMost(file, MAX_MEGABYTES);
        var found = new FenceFile(file);
        try {
            found.parse();
        } catch (JsonProcessingException e) {
            throw found.broken(
                    "GeoJSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr()),
                    e);
        } catch (XMLStreamException e) {
            throw found.broken(
                    "KML"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNumber()),
                    e);
        } catch (ZipException e) {
            throw found.broken("KMZ", e);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
        if (found.polygons.size() != 1) {
            throw Problem.badInput(file + " holds " + Words.count(found.polygons.size(), "polygon")
                    + "; a fence is exactly one, so draw it as a polygon and save it by itself.");
        }
        List<List<Position>> rings = found.polygons.get(0);
        return rings.isEmpty() ? Fence.around(List.of()) : new Fence(rings.get(0), rings.subList(1, rings.size()));
    }

    private Problem broken(String format, Exception cause) {
        return Problem.badInput(file + " is not sound " + format + "; export it again.", cause);
    }

    private void parse() throws IOException, XMLStreamException {
        byte[] bytes = Files.readAllBytes(file);
        boolean zipped = bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K';
        var decoded = new StringWriter();
        TextFile.open(new ByteArrayInputStream(zipped ? unzip() : bytes)).transferTo(decoded);
        String text = decoded.toString().strip();
        if (text.startsWith("<")) {
            kml(text);
        } else if (text.startsWith("{")) {
            geoJson(Json.MAPPER.readTree(text));
        } else {
            throw Problem.badInput(file + " is not GeoJSON, KML or KMZ; export the fence as one of those.");
        }
    }

    private byte[] unzip() throws IOException {
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = zip.stream()
                    .filter(each -> each.getName().toLowerCase(Locale.ROOT).endsWith(".kml")
                            && !each.getName().startsWith("__MACOSX"))
                    .findFirst()
                    .orElseThrow(
                            () -> Problem.badInput(file + " holds no KML; export the fence as GeoJSON, KML or KMZ."));
            byte[] kml = zip.getInputStream(entry).readNBytes((MAX_MEGABYTES << 20) + 1);
            if (kml.length > MAX_MEGABYTES << 20) {
                throw Problem.badInput(file + " unpacks to more than the limit of " + MAX_MEGABYTES
                        + " MB; save the fence by itself.");
            }
            return kml;
        }
    }

    private void geoJson(JsonNode node) {
        String system = node.at("/crs/properties/name").asText("CRS84");
        if (!system.matches(".*(CRS84|CRS83|4326|4269|6318)")) {
            throw Problem.badInput(file + " is in " + system + "; export it in longitude and latitude (EPSG:4326).");
        }
        switch (node.path("type").asText().toLowerCase(Locale.ROOT)) {
            case "featurecollection" -> node.path("features").forEach(this::geoJson);
            case "geometrycollection" -> node.path("geometries").forEach(this::geoJson);
            case "feature" -> geoJson(node.path("geometry"));
            case "multipolygon" -> node.path("coordinates").forEach(this::geoJsonPolygon);
            case "polygon" -> geoJsonPolygon(node.path("coordinates"));
            default -> {
                // Pins and lines beside the fence.
            }
        }
    }

    private void geoJsonPolygon(JsonNode rings) {
        polygons.add(rings.valueStream()
                .map(ring -> ring.valueStream()
                        .map(corner ->
                                corner(corner.path(0).asText(), corner.path(1).asText()))
                        .toList())
                .toList());
    }

    private void kml(String text) throws XMLStreamException {
        // No DTD, so no entity can name a file or an address, or multiply itself.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Google Earth leaves prefixes undeclared.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
        List<List<Position>> rings = null;
        boolean outer = false;
        while (xml.hasNext()) {
            int event = xml.next();
            String name = xml.hasName()
                    ? xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1)
                    : "";
            if (name.equals("Polygon")) {
                rings = event == XMLStreamConstants.START_ELEMENT ? new ArrayList<>() : null;
                if (rings != null) {
                    polygons.add(rings);
                }
            } else if (name.equals("outerBoundaryIs")) {
                outer = event == XMLStreamConstants.START_ELEMENT;
            } else if (name.equals("coordinates") && rings != null) {
                rings.add(outer ? 0 : rings.size(), kmlRing(xml.getElementText()));
            }
        }
    }

    private List<Position> kmlRing(String coordinates) {
        String tuples = coordinates.strip().replaceAll("\\s+", " ").replaceAll(" ?, ?", ",");
        return Arrays.stream(tuples.split(" ", -1))
                .map(tuple -> (tuple + ",").split(",", -1))
                .map(parts -> corner(parts[0], parts[1]))
                .toList();
    }

    private Position corner(String longitude, String latitude) {
        try {
            return new Position(Double.parseDouble(latitude), Double.parseDouble(longitude));
        } catch (NumberFormatException | Problem e) {
            String corner = longitude + "," + latitude;
            throw Problem.badInput(
                    file + " has the corner '" + corner.substring(0, Math.min(60, corner.length()))
                            + "'; each must be a longitude and then a latitude, in degrees.",
                    e);
        }
    }
}
