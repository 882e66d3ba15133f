package ridgeline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import ridgeline.base.Formulas;
import ridgeline.base.Json;
import ridgeline.base.Problem;
import ridgeline.base.Table;
import ridgeline.base.Words;
import ridgeline.geo.Position;
import ridgeline.workspace.planning.HaatTable;

/** Prints a table of sites with their HAAT as it is worked out: CSV, or one JSON document. */
final class HaatSites {
    private static final CSVFormat CSV = CSVFormat.DEFAULT;

    private final PrintWriter out;
    private final boolean json;
    private final StringBuilder text = new StringBuilder();
    private List<Integer> otherColumns = List.of();
    private boolean started;
    private String separator = "";

    HaatSites(PrintWriter out, boolean json) {
        this.out = out;
        this.json = json;
    }

    void print(List<HaatTable.Line> lines) {
        start(lines.get(0).row().header());
        for (HaatTable.Line line : lines) {
            if (json) {
                addJson(line);
            } else {
                addCsv(line);
            }
        }
        flush();
    }

    void finish(Table.Header header) {
        start(header);
        text.append(json ? "]}\n" : "");
        flush();
    }

    private void start(Table.Header header) {
        if (started) {
            return;
        }
        started = true;
        if (json) {
            text.append("{\"sites\":[");
            return;
        }
        otherColumns = IntStream.range(0, header.headings().size())
                .filter(place -> !header.places().containsValue(place)
                        && !header.headings().get(place).isEmpty())
                .boxed()
                .toList();
        text.append("name,latitude,longitude,agl_m");
        otherColumns.forEach(
                place -> text.append(',').append(cell(header.headings().get(place))));
        text.append(",haat_m\n");
    }

    private void addJson(HaatTable.Line line) {
        ObjectNode site = Json.object().put("name", line.row().text("name"));
        Position position = line.position();
        if (position != null) {
            site.put("latitude", position.latitude())
                    .put("longitude", position.longitude())
                    .put("aglM", line.aglM());
        }
        site.put("haatM", Double.isNaN(line.haatM()) ? null : Words.round(line.haatM(), 2));
        text.append(separator).append(Json.write(site));
        separator = ",";
    }

    private void addCsv(HaatTable.Line line) {
        Table.Row row = line.row();
        Position position = line.position();
        text.append(cell(row.text("name")));
        addNumber(row.text("latitude"), position == null ? Double.NaN : position.latitude());
        addNumber(row.text("longitude"), position == null ? Double.NaN : position.longitude());
        addNumber(row.text("agl_m"), line.aglM());
        for (int place : otherColumns) {
            text.append(',')
                    .append(place < row.cells().size() ? cell(row.cells().get(place)) : "");
        }
        text.append(',');
        if (!Double.isNaN(line.haatM())) {
            text.append(BigDecimal.valueOf(Math.round(line.haatM() * 100), 2).toPlainString());
        }
        text.append('\n');
    }

    /** As it was written if that was a bare decimal or could not be read; otherwise in degrees or meters. */
    private void addNumber(String written, double value) {
        text.append(',');
        if (HaatTable.isPlain(written) && (Double.isNaN(value) || Double.parseDouble(written) == value)) {
            text.append(written);
        } else {
            text.append(
                    Double.isNaN(value)
                            ? cell(written)
                            : new BigDecimal(Words.fixed(value, 8))
                                    .stripTrailingZeros()
                                    .toPlainString());
        }
    }

    private static String cell(String written) {
        if (written.isEmpty() || HaatTable.isPlain(written)) {
            return written;
        }
        var cell = new StringBuilder();
        try {
            CSV.print(Formulas.guard(Formulas.unguard(written)), cell, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cell.toString();
    }

    private void flush() {
        out.append(text);
        text.setLength(0);
        if (out.checkError()) {
            throw Problem.failed(
                    "The table could not be written completely; check the free space, or the program that reads it.");
        }
    }
}
