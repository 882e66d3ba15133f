package ridgeline.base;

import java.text.Normalizer;

/** File names made from people's text. */
public final class FileNames {
    private static final int LONGEST = 80;

    private FileNames() {}

    /** Letters, digits and hyphens only, so that it is safe on every file system and cannot leave its folder. */
    public static String stem(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST)).replaceAll("^-|-$", "");
        return stem.isEmpty() ? "site" : stem;
    }
}
