package ridgeline.base;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which proxy a web request goes through: the setting's, else the environment's, else the system's.
 *
 * @param setting HOST:PORT, or "none" for no proxy at all
 */
public record Proxies(Supplier<Optional<String>> setting, Map<String, String> environment) {
    public static final String SETTING = "network.proxy";
    public static final Proxies SYSTEM = new Proxies(Optional::empty, Map.of());

    private static final String NONE = "none";
    private static final int USUAL_PORT = 8080;

    /** A proxy, and "user:password" where the environment gives them. */
    public record Via(InetSocketAddress address, @Nullable String login) {
        public Proxy proxy() {
            return new Proxy(Proxy.Type.HTTP, address);
        }

        @Override
        public String toString() {
            return address.getHostString() + ":" + address.getPort();
        }
    }

    /** To be called before any connection is made, since Java reads these once. */
    public static void prepareProcess() {
        // On Linux the environment is the system's setting.
        System.setProperty(
                "java.net.useSystemProxies",
                String.valueOf(!System.getProperty("os.name", "").equals("Linux")));
        System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    public Optional<Via> via(URI target) {
        Optional<String> named = setting.get().or(() -> variable(target.getScheme() + "_PROXY"));
        String host = String.valueOf(target.getHost());
        if (named.filter(NONE::equalsIgnoreCase).isPresent() || exempt(host)) {
            return Optional.empty();
        }
        if (Network.isLoopback(host)) {
            // A proxy on another computer cannot reach this one's own servers.
            return named.map(Proxies::parse).filter(via -> Network.isLoopback(via.address.getHostString()));
        }
        return named.map(Proxies::parse).or(() -> ProxySelector.getDefault().select(target).stream()
                .findFirst()
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
                .map(proxy -> new Via((InetSocketAddress) proxy.address(), null)));
    }

    private boolean exempt(String host) {
        String dotted = "." + host.toLowerCase(Locale.ROOT);
        return variable("NO_PROXY").stream()
                .flatMap(list -> Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)))
                .anyMatch(name -> name.equals("*") || dotted.endsWith("." + name.replaceFirst("^\\*?\\.", "")));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))
                .flatMap(spelling -> Stream.ofNullable(environment.get(spelling)))
                .filter(value -> !value.isBlank())
                .findFirst();
    }

    /** Refuses a value that is not fit for the settings file. */
    public static void checkSetting(String value) {
        if (!value.isBlank() && !value.equalsIgnoreCase(NONE) && parse(value).login != null) {
            throw Problem.badInput(
                    "Passwords are not stored in the settings file; for a proxy that needs one, set HTTPS_PROXY to http://USER:PASSWORD@HOST:PORT.");
        }
    }

    private static Via parse(String text) {
        URI uri = null;
        try {
            uri = new URI(text.contains("://") ? text.strip() : "http://" + text.strip());
        } catch (URISyntaxException unreadable) {
            // Reported below, without the text, which may hold a password.
        }
        if (uri == null
                || uri.getHost() == null
                || uri.getPort() > 65_535
                || !"http".equalsIgnoreCase(uri.getScheme())) {
            throw Problem.badInput(
                            "The proxy's address cannot be read; write it as HOST:PORT, such as proxy.example.com:8080.")
                    .mendedBy(Remedy.Kind.SET_PROXY);
        }
        return new Via(
                InetSocketAddress.createUnresolved(uri.getHost(), uri.getPort() < 0 ? USUAL_PORT : uri.getPort()),
                uri.getUserInfo());
    }
}
