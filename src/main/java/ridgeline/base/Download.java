package ridgeline.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;

/**
 * Fetches one address into one file, whole or not at all. A broken transfer is kept under a hidden name beside the
 * file, and carries on from there if the server's copy has not changed.
 *
 * @param maxBytes a longer answer is refused
 * @param patience how long the server may be silent
 */
public record Download(Network network, long maxBytes, Duration patience) {
    private static final int MAX_REDIRECTS = 5;
    private static final int ATTEMPTS = 3;
    private static final Pattern RANGE = Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18})");

    private static final Duration PAUSE = Duration.ofMillis(400);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(15);

    /** The server is failing for the moment. */
    private static final class Busy extends IOException {
        private static final long serialVersionUID = 1L;
        final int status;
        final @Nullable Duration asked;

        Busy(int status, @Nullable Duration asked) {
            this.status = status;
            this.asked = asked;
        }
    }

    public Download(Network network, long maxBytes) {
        this(network, maxBytes, Duration.ofSeconds(20));
    }

    /**
     * Returns true when the file is in place, and false when the server has no such file (404 or 410). Any other
     * failure is a {@link Problem}, and leaves an earlier file as it was.
     */
    public boolean fetch(URI address, Path file, Progress progress) {
        check(address);
        Path part = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".part");
        Path edition = part.resolveSibling("." + file.getFileName() + ".edition");
        try {
            Files.createDirectories(Objects.requireNonNull(part.getParent()));
            boolean found;
            try (FileChannel out = FileChannel.open(part, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                if (out.tryLock() == null) {
                    throw new OverlappingFileLockException();
                }
                found = new Transfer(this, address, out, edition, "Downloading " + file.getFileName(), progress).run();
            } catch (Problem failure) {
                if (!Files.exists(edition) || Files.size(part) == 0) {
                    Files.deleteIfExists(part);
                    Files.deleteIfExists(edition);
                }
                throw failure;
            }
            if (found) {
                AtomicFile.replace(part, file);
            }
            Files.deleteIfExists(part);
            Files.deleteIfExists(edition);
            return found;
        } catch (OverlappingFileLockException e) {
            throw Problem.failed(file.getFileName() + " is being downloaded already; wait for that to finish.", e);
        } catch (IOException e) {
            progress.stopIfCanceled();
            throw Problem.cannotWrite(file, e);
        }
    }

    private void check(URI address) {
        if (address.getHost() == null
                || !("https".equalsIgnoreCase(address.getScheme()) || "http".equalsIgnoreCase(address.getScheme()))) {
            throw Problem.badInput(address + " is not a web address; give one that starts with https://.");
        }
        network.require(address.getHost());
    }

    /** The attempts at one address. {@code edition} notes which copy the bytes in {@code out} are from. */
    private record Transfer(
            Download limits, URI address, FileChannel out, Path edition, String what, Progress progress) {
        boolean run() throws IOException {
            for (int attempt = 1; ; attempt++) {
                long before = out.size();
                try {
                    return attempt();
                } catch (UncheckedIOException e) {
                    throw e.getCause();
                } catch (Busy busy) {
                    Duration wait = busy.asked == null ? PAUSE.multipliedBy(attempt) : busy.asked;
                    if (attempt == ATTEMPTS || wait.compareTo(LONGEST_PAUSE) > 0) {
                        throw Problem.failed(address + " responded with HTTP " + busy.status + "; try again "
                                + (busy.asked == null ? "later" : "in " + Words.span(wait))
                                + ", or download the file in a browser and import it.");
                    }
                    pause(wait);
                } catch (IOException e) {
                    progress.stopIfCanceled();
                    if (attempt == ATTEMPTS || out.size() == before) {
                        throw failure(e);
                    }
                }
            }
        }

        private void pause(Duration wait) {
            try {
                Thread.sleep(wait.toMillis());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            progress.stopIfCanceled();
        }

        private boolean attempt() throws IOException {
            String known = Files.exists(edition) ? Files.readString(edition) : "";
            String prefix = address + "\n";
            long have = known.startsWith(prefix) ? out.size() : 0;
            HttpURLConnection answer = open(have, have > 0 ? known.substring(prefix.length()) : "");
            try {
                int status = answer.getResponseCode();
                if (status == 404 || status == 410) {
                    return false;
                }
                if (status == 429 || status >= 500) {
                    throw new Busy(
                            status,
                            RetryAfter.parse(answer.getHeaderField("Retry-After"), Instant.now())
                                    .orElse(null));
                }
                Matcher range = RANGE.matcher(String.valueOf(answer.getHeaderField("Content-Range")));
                if (status == 206 && range.matches() && Long.parseLong(range.group(1)) == have) {
                    receive(answer, have, Long.parseLong(range.group(2)));
                } else if (status == 200) {
                    out.truncate(0);
                    note(answer, prefix);
                    receive(answer, 0, answer.getContentLengthLong());
                } else if (have > 0 && (status == 206 || status == 416)) {
                    out.truncate(0);
                    return attempt();
                } else {
                    throw Problem.failed(address + " responded with HTTP " + status
                            + "; try again later, or download the file in a browser and import it.");
                }
                return true;
            } finally {
                answer.disconnect();
            }
        }

        /** Without a strong validator there is no telling that a later answer is the same file, so none is resumed. */
        private void note(HttpURLConnection answer, String prefix) throws IOException {
            String tag = answer.getHeaderField("ETag");
            String validator = tag != null && !tag.startsWith("W/") ? tag : answer.getHeaderField("Last-Modified");
            if (validator == null) {
                Files.deleteIfExists(edition);
            } else {
                AtomicFile.write(edition, (prefix + validator).getBytes(StandardCharsets.UTF_8));
            }
        }

        private HttpURLConnection open(long have, String validator) throws IOException {
            URI hop = address;
            for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
                progress.stopIfCanceled();
                limits.check(hop);
                HttpURLConnection connection = connection(hop);
                connection.setInstanceFollowRedirects(false);
                connection.setConnectTimeout((int) limits.patience.toMillis());
                connection.setReadTimeout((int) limits.patience.toMillis());
                connection.setRequestProperty("User-Agent", "Ridgeline");
                connection.setRequestProperty("Accept", "*/*");
                if (have > 0) {
                    connection.setRequestProperty("Range", "bytes=" + have + "-");
                    connection.setRequestProperty("If-Range", validator);
                }
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status / 100 != 3 || location == null) {
                    return connection;
                }
                connection.disconnect();
                hop = redirected(hop, location);
            }
            throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
        }

        private HttpURLConnection connection(URI hop) throws IOException {
            Optional<Proxies.Via> via = limits.network.proxies().via(hop);
            var connection = (HttpURLConnection)
                    hop.toURL().openConnection(via.map(Proxies.Via::proxy).orElse(Proxy.NO_PROXY));
            if (connection instanceof HttpsURLConnection secure) {
                secure.setSSLSocketFactory(limits.network.trust().sockets());
            }
            via.map(Proxies.Via::login)
                    .map(login -> login.split(":", 2))
                    .ifPresent(login -> connection.setAuthenticator(new Authenticator() {
                        @Override
                        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                            return getRequestorType() == RequestorType.PROXY
                                    ? new PasswordAuthentication(login[0], login[login.length - 1].toCharArray())
                                    : null;
                        }
                    }));
            return connection;
        }

        private Problem failure(IOException cause) {
            Optional<Throwable> distrust = Trust.UnknownIssuer.among(cause);
            if (distrust.isPresent()) {
                return Problem.failed(
                        "Could not download " + address + ", because the server's certificate "
                                + distrust.get().getMessage() + ".",
                        cause);
            }
            String reason = cause instanceof SocketTimeoutException
                    ? "the server stopped responding"
                    : cause instanceof UnknownHostException ? "its name was not found" : Problem.reason(cause);
            return limits.network
                    .proxies()
                    .via(address)
                    .map(via -> Problem.failed(
                                    "Could not download " + address + " through the proxy " + via + " (" + reason
                                            + "); check the proxy's address and login, and the network.",
                                    cause)
                            .mendedBy(Remedy.Kind.SET_PROXY))
                    .orElseGet(() -> Problem.failed(
                            "Could not download " + address + " (" + reason + "); check the network and try again.",
                            cause));
        }

        private static URI redirected(URI from, String location) throws IOException {
            URI to;
            try {
                to = from.resolve(location);
            } catch (IllegalArgumentException e) {
                throw new IOException("it redirects to something that is not an address", e);
            }
            if ("https".equalsIgnoreCase(from.getScheme()) && !"https".equalsIgnoreCase(to.getScheme())) {
                throw new IOException("it redirects to an address without TLS");
            }
            return to;
        }

        private void receive(HttpURLConnection answer, long have, long total) throws IOException {
            refuseOver(total);
            long received = have;
            OutputStream file = Channels.newOutputStream(out.position(have));
            byte[] buffer = new byte[1 << 16];
            InputStream in = answer.getInputStream();
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                received += count;
                refuseOver(received);
                try {
                    file.write(buffer, 0, count);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                progress.report(what, total > 0 ? (double) received / total : -1);
                progress.stopIfCanceled();
            }
            if (total >= 0 && received != total) {
                throw new IOException("it stopped after " + received + " of " + total + " bytes");
            }
            out.force(true);
            progress.report(what, 1);
        }

        private void refuseOver(long bytes) throws IOException {
            if (bytes > limits.maxBytes) {
                out.truncate(0);
                throw Problem.failed(address + " is larger than the limit of "
                        + Words.number(limits.maxBytes / 1048576.0) + " MB; check that it is the right address.");
            }
        }
    }
}
