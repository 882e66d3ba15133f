package ridgeline.stations;

import java.time.LocalDate;
import java.util.List;

/**
 * The potentially affected stations for one site, nearest first. Stored in site events.
 *
 * @param dataDate the date of the FCC data that it was made from
 * @param warnings what the installer should know about that data
 */
public record StationList(List<AffectedStation> stations, LocalDate dataDate, List<String> warnings) {}
