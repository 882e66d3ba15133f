package ridgeline.gnss;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ridgeline.base.Problem;
import ridgeline.base.TextFile;

/** The epochs with a fix in a recorded file; at least one. */
record NmeaLog(List<Epoch> epochs, long unmeasuredEpochs) {
    private static final int MOST_MEGABYTES = 100;

    static NmeaLog read(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file) && !isPipe(file)) {
            throw Problem.badInput(file + " is a device, not a log; read a receiver with --port.");
        }
        TextFile.requireAtMost(file, MOST_MEGABYTES);
        var epochs = new ArrayList<Epoch>();
        var parser = new NmeaParser((epoch, sentences) -> epochs.add(epoch));
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > (long) MOST_MEGABYTES << 20) {
                    throw Problem.badInput(file + " is over " + MOST_MEGABYTES + " MB; give a shorter log.");
                }
                parser.accept(buffer, count);
            }
        } catch (IOException e) {
            throw Problem.cannotRead(file, e);
        }
        parser.endEpoch();
        parser.requireWgs84();
        if (epochs.isEmpty()) {
            throw Problem.refused("There is no fix in " + file + ": " + whyEmpty(parser));
        }
        return new NmeaLog(epochs, parser.unmeasuredEpochs());
    }

    private static boolean isPipe(Path file) {
        try {
            return ((int) Files.getAttribute(file, "unix:mode") & 0170000) == 0010000;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static String whyEmpty(NmeaParser parser) {
        if (parser.sentences() == 0 && parser.otherProtocol().isPresent()) {
            return "it is " + parser.otherProtocol().get()
                    + ", which Ridgeline does not read; record NMEA or UBX NAV-PVT instead.";
        }
        if (parser.sentences() == 0) {
            return "it holds no NMEA sentence with a valid checksum; record the receiver's NMEA 0183 output, with checksums, at the right baud rate.";
        }
        if (parser.unmeasuredEpochs() > 0) {
            return "its positions come from a simulator, manual input, a stored position or dead reckoning; record the receiver while it tracks satellites.";
        }
        return "the receiver never gave a position; record its GGA and RMC sentences under open sky.";
    }
}
