package ridgeline.workspace.sharing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import ridgeline.base.AtomicFile;
import ridgeline.base.Formulas;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Words;
import ridgeline.geo.Datum;
import ridgeline.geo.Wgs84;
import ridgeline.site.Site;
import ridgeline.site.Status;
import ridgeline.site.history.Plan;
import ridgeline.site.history.Radio;
import ridgeline.workspace.Home;
import ridgeline.workspace.Sites;

/** Writes the sites for a spreadsheet or a map, and the template for a site list. */
public final class FleetExport {
    private final Home home;
    private final Sites sites;

    public FleetExport(Home home, Sites sites) {
        this.home = home;
        this.sites = sites;
    }

    /** Writes CSV, GeoJSON or KML, as the file's name says, and returns the number of sites. */
    public int write(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        List<Site> sites = this.sites.list();
        List<Map<String, Object>> rows = rows(sites);
        if (name.endsWith(".csv")) {
            csv(file, Stream.concat(headings(), SiteColumns.DERIVED.stream()).toList(), rows);
        } else if (name.endsWith(".geojson") || name.endsWith(".json")) {
            geoJson(file, sites, rows);
        } else if (name.endsWith(".kml")) {
            AtomicFile.write(file, out -> kml(out, sites, rows));
        } else {
            throw Problem.badInput("The file name sets the format; end " + file + " in .csv, .geojson or .kml.");
        }
        return sites.size();
    }

    public static void template(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw Problem.badInput("The template is a CSV file, which Excel opens; end " + file + " in .csv.");
        }
        var example = new HashMap<String, Object>(
                Map.of("name", "Example ridge", "latitude", 39.3154, "longitude", -111.7567));
        SiteColumns.FIELDS.forEach(field -> example.put(field.column().name(), field.example()));
        csv(file, headings().toList(), List.of(example));
    }

    private static Stream<String> headings() {
        return Stream.of(
                        Stream.of("name", "latitude", "longitude"),
                        SiteColumns.FIELDS.stream().map(field -> field.column().name()),
                        Stream.of("via"))
                .flatMap(names -> names);
    }

    private List<Map<String, Object>> rows(List<Site> sites) {
        var namesByRadio = new HashMap<Radio, String>();
        sites.stream()
                .filter(site -> !site.retired())
                .forEach(site -> namesByRadio.put(site.plan().radio(), site.name()));
        Clock clock = home.clock();
        return sites.stream()
                .map(site -> row(site, site.status(clock), namesByRadio))
                .toList();
    }

    private static Map<String, Object> row(Site site, Status status, Map<Radio, String> namesByRadio) {
        Plan plan = site.plan();
        var row = new LinkedHashMap<String, Object>();
        row.put("name", site.name());
        row.put("latitude", plan.position().latitude());
        row.put("longitude", plan.position().longitude());
        SiteColumns.FIELDS.forEach(field -> field.value()
                .apply(plan)
                .ifPresent(value -> row.put(field.column().name(), value)));
        Optional.ofNullable(plan.gateway()).map(namesByRadio::get).ifPresent(name -> row.put("via", name));
        site.haatM().ifPresent(haatM -> row.put("haat_m", Words.round(haatM, 1)));
        site.measurementOnRecord().ifPresent(measured -> {
            row.put("measured_latitude", Words.round(measured.nad83().latitude(), 7));
            row.put("measured_longitude", Words.round(measured.nad83().longitude(), 7));
            row.put("uncertainty_m", Words.round(measured.uncertaintyM(), 1));
        });
        row.put("cleared", status.cleared());
        row.put("in_service", status.inService());
        row.put("status", status.summary() + site.practiceMark());
        return row;
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString();
    }

    private static void csv(Path file, List<String> headings, List<Map<String, Object>> rows) {
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the mark, Excel reads UTF-8 as the local code page.
            text.write('\ufeff');
            try (var printer = new CSVPrinter(text, CSVFormat.DEFAULT)) {
                printer.printRecord(headings);
                for (Map<String, Object> row : rows) {
                    printer.printRecord(headings.stream()
                            .map(heading -> row.getOrDefault(heading, ""))
                            .map(value -> value instanceof String words ? Formulas.guard(words) : text(value)));
                }
            }
        });
    }

    /** GeoJSON and KML are WGS 84 by definition. */
    private Wgs84 place(Site site) {
        return Datum.toWgs84(site.position(), home.clock().instant());
    }

    private void geoJson(Path file, List<Site> sites, List<Map<String, Object>> rows) {
        ObjectNode collection = Json.object().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        for (int i = 0; i < sites.size(); i++) {
            Wgs84 place = place(sites.get(i));
            ObjectNode feature = features.addObject().put("type", "Feature").putPOJO("properties", rows.get(i));
            feature.putObject("geometry")
                    .put("type", "Point")
                    .putArray("coordinates")
                    .add(Words.round(place.longitude(), 7))
                    .add(Words.round(place.latitude(), 7));
        }
        AtomicFile.write(file, Json.write(collection).getBytes(StandardCharsets.UTF_8));
    }

    private void kml(OutputStream out, List<Site> sites, List<Map<String, Object>> rows) throws IOException {
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory()
                    .createXMLStreamWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("kml");
            xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
            xml.writeStartElement("Document");
            for (int i = 0; i < sites.size(); i++) {
                placemark(xml, sites.get(i), rows.get(i));
            }
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void placemark(XMLStreamWriter xml, Site site, Map<String, Object> row) throws XMLStreamException {
        xml.writeStartElement("Placemark");
        element(xml, "name", site.name());
        xml.writeStartElement("ExtendedData");
        for (Map.Entry<String, Object> cell : row.entrySet()) {
            xml.writeStartElement("Data");
            xml.writeAttribute("name", cell.getKey().equals("name") ? "site" : cell.getKey());
            element(xml, "value", text(cell.getValue()));
            xml.writeEndElement();
        }
        xml.writeEndElement();
        Wgs84 place = place(site);
        xml.writeStartElement("Point");
        element(xml, "coordinates", Words.fixed(place.longitude(), 7) + "," + Words.fixed(place.latitude(), 7));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(text);
        xml.writeEndElement();
    }
}
