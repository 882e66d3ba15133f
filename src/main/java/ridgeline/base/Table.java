package ridgeline.base;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a table as people save it: CSV in any usual encoding and separator, or xlsx, with titles above the header,
 * empty rows, and columns in any order and letter case. CSV is streamed.
 */
public final class Table {
    /** How far down a file its header may stand. */
    static final int HEADER_ROWS = 100;

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+\\s*[^\\d.,]*");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}\\D*");
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?i)\\([^()]*\\)|\\[[^\\[\\]]*]|[ _,-]+(in )?(ft|feet|m|meters|metres|dbm|dbw|w|watts|mw|dbi|dbd|deg|dd|nad ?\\d\\d|wgs ?84|a?msl|asl|agl)(?![a-z0-9])");
    private static final Set<String> DITTO = Set.of("\"", "〃", "''", "“", "”");
    private static final Pattern EXPONENT = Pattern.compile("[-+]?\\d+(\\.\\d+)?[eE][-+]?\\d{1,2}");

    /** A column by its own name, and the other headings that it may have. Case, blanks and punctuation do not matter. */
    public record Column(String name, boolean required, List<String> aliases) {
        public static Column required(String name, String... aliases) {
            return new Column(name, true, List.of(aliases));
        }

        public static Column optional(String name, String... aliases) {
            return new Column(name, false, List.of(aliases));
        }
    }

    /** The header that was found: its headings as written, and where each known column stands.
     *
     * @param notes what the file has that was not read, or was read from hiding; whole once the file has been read
     */
    public record Header(int row, List<String> headings, Map<String, Integer> places, List<String> notes) {
        /** A column as this file heads it; the name itself where the file lacks it. */
        public String heading(String column) {
            Integer place = places.get(column);
            return place == null ? column : headings.get(place);
        }

        /** The headings that no column answers to. */
        public List<String> unknown() {
            return IntStream.range(0, headings.size())
                    .filter(place -> !places.containsValue(place))
                    .mapToObj(headings::get)
                    .filter(heading -> !heading.isEmpty())
                    .toList();
        }
    }

    /** A row that is not empty. {@code number} counts from 1, as a spreadsheet does. */
    public record Row(Header header, long number, List<String> cells) {
        /** The cell, trimmed; empty where it or its column is absent. */
        public String text(String column) {
            Integer place = header.places.get(column);
            return place == null || place >= cells.size() ? "" : cells.get(place);
        }

        /** A cell that holds a latitude or longitude, with a decimal comma made a point. */
        public String degrees(String column) {
            String text = text(column).replace('\u2212', '-').replaceFirst("^'(?=[-+\\d])", "");
            if (DECIMAL_COMMA.matcher(text).matches()) {
                text = text.replace(',', '.');
            }
            return EXPONENT.matcher(text).matches() ? new BigDecimal(text).toPlainString() : text;
        }

        /** A cell that holds a number, perhaps with a unit, with a decimal comma made a point. 1,234 is refused, unless of feet. */
        public String quantity(String column) {
            String text = text(column);
            if (THOUSANDS.matcher(text).matches()) {
                if ((text + " " + header.heading(column)).matches("(?i).*(?<![a-z])(ft|feet)\\b.*")) {
                    return text.replace(",", "");
                }
                throw Problem.badInput("'" + text + "' could be " + text.replace(",", "") + " or "
                        + text.replace(',', '.') + "; write it as one of those.");
            }
            return degrees(column);
        }

        /** Whether it has something to the right of the last heading, as when a comma in a cell was not quoted. */
        public boolean overlong() {
            return cells.stream().skip(header.headings.size()).anyMatch(cell -> !cell.isEmpty());
        }
    }

    private final Path file;

    /** Each line is a row, whatever its quotes say. */
    final boolean lineByLine;

    private final List<Column> columns;
    private final Map<String, String> namesByHeading = new HashMap<>();

    private final Map<String, String> readAs;
    final List<String> notes = new ArrayList<>();
    private List<String> previous = List.of();

    private Table(Path file, List<Column> columns, boolean lineByLine, Map<String, String> readAs) {
        this.readAs = readAs;
        this.lineByLine = lineByLine;
        this.file = file;
        this.columns = columns;
        for (Column column : columns) {
            namesByHeading.put(fold(column.name), column.name);
            column.aliases.forEach(alias -> namesByHeading.put(fold(alias), column.name));
        }
    }

    /** Gives each row under the header to {@code reader}, and returns the header. A repeated header is passed over. */
    public static Header read(Path file, long maxMegabytes, List<Column> columns, Consumer<Row> reader) {
        return read(file, maxMegabytes, columns, Map.of(), reader);
    }

    /** The same, as if some headings were others. */
    public static Header read(
            Path file, long maxMegabytes, List<Column> columns, Map<String, String> readAs, Consumer<Row> reader) {
        return read(new Table(file, columns, false, readAs), maxMegabytes, reader);
    }

    /** The same, for rows that came from a file of another kind. The first is the header. */
    public static Header of(
            Path file,
            List<List<String>> rows,
            List<Column> columns,
            Map<String, String> readAs,
            Consumer<Row> reader) {
        var table = new Table(file, columns, false, readAs);
        Header header = table.header(0, rows.get(0));
        IntStream.range(1, rows.size()).forEach(number -> table.pass(header, number, rows.get(number), reader));
        return header;
    }

    /** As {@link #read}, for a file in which strangers' stray quotes must spoil no row but their own. */
    public static Header readLines(Path file, long maxMegabytes, List<Column> columns, Consumer<Row> reader) {
        return read(new Table(file, columns, true, Map.of()), maxMegabytes, reader);
    }

    private static Header read(Table table, long maxMegabytes, Consumer<Row> reader) {
        Path file = table.file;
        TextFile.requireAtMost(file, maxMegabytes);
        try {
            OtherKinds.refuse(file);
            return Workbook.is(file) ? Workbook.read(file, table, reader) : DelimitedText.read(file, table, reader);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }

    /** How many known columns these cells name, or 0 if a required one is not among them. */
    int score(List<String> cells) {
        Set<String> named = named(cells);
        return columns.stream().allMatch(column -> !column.required || named.contains(column.name)) ? named.size() : 0;
    }

    private Set<String> named(List<String> cells) {
        return cells.stream()
                .flatMap(cell -> Stream.ofNullable(namesByHeading.getOrDefault(
                        fold(renamed(cell)), namesByHeading.get(unqualified(renamed(cell))))))
                .collect(Collectors.toSet());
    }

    Header header(int row, List<String> cells) {
        List<String> headings = tidy(cells).stream().map(this::renamed).toList();
        var places = new HashMap<String, Integer>();
        for (int place = 0; place < headings.size(); place++) {
            String name = namesByHeading.get(fold(headings.get(place)));
            Integer earlier = name == null ? null : places.put(name, place);
            if (earlier != null) {
                throw Problem.badInput(file + " has two columns for " + name + " ('" + headings.get(earlier) + "' and '"
                        + headings.get(place) + "'); remove or rename one.");
            }
        }
        for (int place = 0; place < headings.size(); place++) {
            String name = places.containsValue(place) ? null : namesByHeading.get(unqualified(headings.get(place)));
            if (name != null) {
                places.putIfAbsent(name, place);
            }
        }
        previous = List.of();
        return new Header(row, headings, places, notes);
    }

    private String renamed(String heading) {
        return readAs.getOrDefault(heading.strip(), heading);
    }

    /** A heading without its unit, datum or other remark, which the column's reader must then look at. */
    private static String unqualified(String heading) {
        return fold(QUALIFIER.matcher(heading).replaceAll(""));
    }

    void pass(Header header, long number, List<String> raw, Consumer<Row> reader) {
        List<String> cells = tidy(raw);
        for (int place = 0; !lineByLine && place < Math.min(cells.size(), previous.size()); place++) {
            if (cells.get(place).length() <= 2 && DITTO.contains(cells.get(place))) {
                cells.set(place, previous.get(place));
            }
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty()) && !cells.equals(header.headings)) {
            previous = cells;
            reader.accept(new Row(header, number, cells));
        }
    }

    /** Says which required columns the likeliest header lacks. */
    Problem noHeader(List<List<String>> candidates) {
        Set<String> best = candidates.stream()
                .map(this::named)
                .max(Comparator.comparingInt(Set::size))
                .orElse(Set.of());
        List<String> missing = columns.stream()
                .filter(column -> column.required && !best.contains(column.name))
                .map(Column::name)
                .toList();
        return Problem.badInput(file + " has no header row with "
                + (missing.isEmpty() ? "a known column" : Words.list(missing)) + "; name the columns "
                + Words.list(columns.stream()
                        .filter(column -> column.required || missing.isEmpty())
                        .map(Column::name)
                        .toList())
                + ".");
    }

    private static List<String> tidy(List<String> cells) {
        var tidy = new ArrayList<String>(cells.size());
        for (String cell : cells) {
            boolean ascii = cell.chars().allMatch(letter -> letter < 0x80);
            tidy.add((ascii
                            ? cell
                            : Normalizer.normalize(cell, Normalizer.Form.NFC)
                                    .replace('\u00a0', ' ')
                                    .replaceAll("[\\ufeff\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]", ""))
                    .strip());
        }
        return tidy;
    }

    private static String fold(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
