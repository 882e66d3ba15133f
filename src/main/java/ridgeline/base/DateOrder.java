package ridgeline.base;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whether a column's dates have the day or the month first, as shown by those that can be read only one way. */
public final class DateOrder {
    /** A two-digit year counts only after slashes, since 27-01-15 may begin with its year. */
    private static final Pattern FIGURES =
            Pattern.compile("(\\d\\d?)([/.-])(\\d\\d?)\\2(\\d{4}|(?<=/)\\d\\d)(?:,?[T ]\\d\\d?:\\d\\d.*)?");

    private static final Pattern SWAPPABLE_ISO = Pattern.compile("\\d{4}-(\\d\\d)-(?!\\1)(?:0\\d|1[0-2])");

    /** A cell as it reads each way, where that is a date. */
    private record Readings(
            @Nullable LocalDate monthFirst, @Nullable LocalDate dayFirst) {
        static Readings of(String cell) {
            Matcher date = FIGURES.matcher(cell);
            return date.matches()
                    ? new Readings(
                            date(date.group(4), date.group(1), date.group(3)),
                            date(date.group(4), date.group(3), date.group(1)))
                    : new Readings(null, null);
        }

        private static @Nullable LocalDate date(String year, String month, String day) {
            return TypedDate.date((year.length() == 2 ? "20" : "") + year + "-" + month + "-" + day)
                    .orElse(null);
        }
    }

    private final List<Table.Row> rows;
    private final String column;
    /** The first row that can be read only with the day first, and only with the month first. */
    private final Optional<Table.Row> dayFirst;

    private final Optional<Table.Row> monthFirst;

    public DateOrder(List<Table.Row> rows, String column) {
        this.rows = rows;
        this.column = column;
        dayFirst = first(date -> date.dayFirst != null && date.monthFirst == null);
        monthFirst = first(date -> date.monthFirst != null && date.dayFirst == null);
    }

    private Optional<Table.Row> first(Predicate<Readings> kind) {
        return rows.stream()
                .filter(row -> kind.test(Readings.of(row.text(column))))
                .findFirst();
    }

    /** The row's cell, in ISO 8601 where the column has the day first. A date that the column leaves in doubt is refused. */
    public String text(Table.Row row) {
        String cell = row.text(column);
        Readings date = Readings.of(cell);
        boolean twoWays = date.monthFirst != null && date.dayFirst != null && !date.monthFirst.equals(date.dayFirst);
        // On its own, a date with dots is read with the day first.
        if (twoWays && monthFirst.isPresent() && (dayFirst.isPresent() || cell.matches("\\d+\\..*"))) {
            throw Problem.badInput("'" + cell + "' could be " + date.monthFirst + " or " + date.dayFirst
                    + ", because this file writes its dates in more than one way; write it as one of those.");
        }
        return dayFirst.isPresent() && date.dayFirst != null ? date.dayFirst.toString() : cell;
    }

    /** What the installer should know about how this file's dates were read. */
    public List<String> notes(Path file) {
        if (dayFirst.isEmpty()) {
            return List.of();
        }
        var notes = new ArrayList<String>();
        if (monthFirst.isEmpty()) {
            notes.add("The dates were read with the day first, because row "
                    + dayFirst.get().number() + " has '" + dayFirst.get().text(column) + "'.");
        }
        // A US spreadsheet leaves 15/01/2027 as text, but stores 03/02/2027 as March 2.
        List<Long> stored = rows.stream()
                .filter(row -> SWAPPABLE_ISO.matcher(row.text(column)).matches())
                .map(Table.Row::number)
                .toList();
        if (!stored.isEmpty() && isWorkbook(file)) {
            notes.add("The spreadsheet may have swapped the day and month in "
                    + (stored.size() == 1 ? "row " : Words.count(stored.size(), "row") + ", starting with row ")
                    + stored.get(0) + "; check the dates there.");
        }
        return notes;
    }

    private static boolean isWorkbook(Path file) {
        try {
            return Workbook.is(file);
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
    }
}
