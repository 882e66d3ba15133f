package ridgeline.stations;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import ridgeline.base.Words;

/**
 * What station data a workspace holds.
 *
 * @param dataDate the date of its oldest part; absent without a station list
 * @param rows licenses, permits and applications
 * @param contours published contours, of which {@code unmatchedContours} belong to no row
 * @param estimated transmitters without a published contour
 * @param states the states and territories that the list holds
 * @param unusable rows of the list that could not be used
 */
public record StationStatus(
        @Nullable LocalDate dataDate,
        int rows,
        int facilities,
        int contours,
        int unmatchedContours,
        int estimated,
        boolean national,
        List<String> states,
        List<UnusableRow> unusable,
        List<AddedStation> added,
        List<String> warnings,
        List<ExportFile.Summary> databaseExport) {
    /** Where the list holds every station, in words. */
    public String extent() {
        return national ? "the whole country" : states.isEmpty() ? "no whole state" : Words.list(states);
    }
}
