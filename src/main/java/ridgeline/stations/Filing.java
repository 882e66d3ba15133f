package ridgeline.stations;

import ridgeline.geo.Position;
import ridgeline.rules.Band;

/**
 * One row of the FCC's station list: a license, permit or application, for one transmitter. Text that the row lacks is
 * empty, and a figure that it lacks is 0.
 *
 * @param region the state of license; abroad, the country and the province
 * @param nad27 the file gave the position in NAD 27; {@code position} is NAD 83 all the same
 */
record Filing(
        String callSign,
        String facilityId,
        String licensee,
        String city,
        String region,
        String serviceCode,
        String status,
        int channel,
        Position position,
        boolean nad27,
        double erpKw,
        double amslM,
        double aglM,
        double listedHaatM,
        long applicationId,
        String lmsId) {

    Service service() {
        return Service.of(serviceCode);
    }

    Band band() {
        return Band.of(channel);
    }

    boolean foreign() {
        return region.contains("-");
    }

    boolean hasCallSign() {
        return !callSign.isEmpty() && !callSign.equals("NEW");
    }

    /** The same for all of one facility's rows. */
    String facilityKey() {
        if (!facilityId.isEmpty()) {
            return facilityId;
        }
        return hasCallSign()
                ? callSign
                : "CH" + channel + "-" + position.toString().replaceAll("\\D", "");
    }

    /** A distributed system's row without a height marks the middle of its area, where there need be no transmitter. */
    boolean referencePoint() {
        return amslM == 0 && (serviceCode.equals("DTS") || serviceCode.equals("DD"));
    }

    /** A construction permit. An application may be one for a license, which the database holds (15.713(j)(1)). */
    boolean permit() {
        return status.equals("CP") || status.equals("CP MOD");
    }
}
