package ridgeline.base;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The CSV side of {@link Table}: finds the header's line and, from it, the separator. */
final class DelimitedText {
    private static final String SEPARATORS = ",;\t|";
    private static final int LONGEST_HEADER = 20_000;

    private DelimitedText() {}

    static Table.Header read(Path file, Table table, Consumer<Table.Row> reader) throws IOException {
        var candidates = new ArrayList<List<String>>();
        try (BufferedReader text = TextFile.open(file)) {
            for (int row = 1; row <= Table.HEADER_ROWS; row++) {
                String line = line(text);
                Optional<CSVFormat> format = SEPARATORS
                        .chars()
                        .mapToObj(DelimitedText::format)
                        .max(Comparator.comparingInt(each -> table.score(cells(line, each))));
                List<String> cells = cells(line, format.orElseThrow());
                if (table.score(cells) > 0) {
                    Table.Header header = table.header(row, cells);
                    if (table.lineByLine) {
                        lines(table, text, format.get(), header, reader);
                    } else {
                        rows(file, table, format.get(), text, header, reader);
                    }
                    return header;
                }
                SEPARATORS.chars().forEach(separator -> candidates.add(cells(line, format(separator))));
            }
        }
        throw table.noHeader(candidates);
    }

    private static void lines(
            Table table, BufferedReader text, CSVFormat format, Table.Header header, Consumer<Table.Row> reader)
            throws IOException {
        CSVFormat unquoted = format.builder().setQuote(null).get();
        long number = header.row();
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            List<String> cells = cells(line, format);
            table.pass(
                    header, ++number, cells.size() < header.headings().size() ? cells(line, unquoted) : cells, reader);
        }
    }

    private static void rows(
            Path file,
            Table table,
            CSVFormat format,
            BufferedReader text,
            Table.Header header,
            Consumer<Table.Row> reader)
            throws IOException {
        char separator = format.getDelimiterString().charAt(0);
        Iterator<CSVRecord> records =
                format.parse(new DittoMarks(text, separator)).iterator();
        for (long number = header.row() + 1L; ; number++) {
            CSVRecord record;
            try {
                if (!records.hasNext()) {
                    return;
                }
                record = records.next();
            } catch (UncheckedIOException e) {
                throw Problem.badInput(
                        file + ", row " + number + ", has a quotation mark that is never closed; close or remove it.",
                        e);
            }
            for (String cell : record.values()) {
                if (cell.indexOf('\n') >= 0
                        && header.headings().size() > 2
                        && cell.substring(cell.indexOf('\n'))
                                        .chars()
                                        .filter(letter -> letter == separator)
                                        .count()
                                >= Math.max(4, header.headings().size() - 1)) {
                    throw Problem.badInput(file + ", row " + number
                            + ", has a quotation mark that runs into the next row; close or remove it.");
                }
            }
            table.pass(header, number, Arrays.asList(record.values()), reader);
        }
    }

    /** One line with any line end, cut short where it is too long to be a header. */
    private static String line(BufferedReader text) throws IOException {
        var line = new StringBuilder();
        int next = text.read();
        while (next >= 0 && next != '\n' && next != '\r' && line.length() < LONGEST_HEADER) {
            line.append((char) next);
            next = text.read();
        }
        text.mark(1);
        if (next == '\r' && text.read() != '\n') {
            text.reset();
        }
        return line.toString();
    }

    private static CSVFormat format(int separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter((char) separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    private static List<String> cells(String line, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
