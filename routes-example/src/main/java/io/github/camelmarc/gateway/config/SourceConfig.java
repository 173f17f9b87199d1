package io.github.camelmarc.gateway.config;

import static io.github.camelmarc.format.MarcOption.CHARSET;
import static io.github.camelmarc.format.MarcOption.DICTIONARY;
import static io.github.camelmarc.format.MarcOption.EDIT;
import static io.github.camelmarc.format.MarcOption.FAIL_ON;
import static io.github.camelmarc.format.MarcOption.FLAVOUR;
import static io.github.camelmarc.format.MarcOption.FROM;
import static io.github.camelmarc.format.MarcOption.LEVEL;
import static io.github.camelmarc.format.MarcOption.OVERLAY;
import static io.github.camelmarc.format.MarcOption.SEVERITIES;
import static io.github.camelmarc.format.MarcOption.STRICT;
import static io.github.camelmarc.format.MarcOption.THREADS;
import static io.github.camelmarc.format.MarcOption.WHERE;
import static io.github.camelmarc.format.MarcOption.XSD;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.gateway.account.Screen;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A folder whose files are read.
 *
 * @param feed a queue or endpoint whose messages are saved in the folder, if there is one
 * @param takeOverAfter how long a file may stand still in a gateway with other result folders before it is read anew
 */
public record SourceConfig(
        String name,
        Path folder,
        @Nullable Place feed,
        MarcOptions options,
        Screen screen,
        Duration quietPeriod,
        List<PathMatcher> temporaryNames,
        String doneSuffix,
        boolean requiresDoneFile,
        Duration takeOverAfter) {

    /** The source that is always there. */
    public static final String INBOX = "inbox";

    /** One for each processor, unless the heap has no room for reading ahead. */
    private static final String USUAL_THREADS = Runtime.getRuntime().maxMemory() < 100 << 20 ? "1" : "0";

    private static final String TEMPORARY_NAMES = "*.tmp,*.temp,*.part,*.partial,*.filepart,*.crdownload,*~,~*";
    private static final List<MarcOption> OPTIONS = List.of(
            FROM, CHARSET, FLAVOUR, STRICT, THREADS, WHERE, EDIT, LEVEL, DICTIONARY, OVERLAY, XSD, SEVERITIES, FAIL_ON);

    static SourceConfig of(String name, Settings settings, Folders folders) {
        Path folder = folders.resolve(name.equals(INBOX) ? INBOX : INBOX + "-" + name);
        Place place = settings.text("uri").map(uri -> Place.of(uri, folders)).orElse(new Place.Folder(folder));
        if (place instanceof Place.Topic) {
            throw settings.wrong("uri", "a topic keeps nothing while the gateway is down. Name a queue.");
        }
        MarcOptions given = settings.options(OPTIONS);
        MarcOptions options = given.with(THREADS, given.get(THREADS).orElse(USUAL_THREADS));
        boolean validates = settings.flag("validate", true);
        if (!validates && !options.get(FAIL_ON).orElse("none").equals("none")) {
            throw settings.wrong("failOn", "it has no effect while 'validate' is false.");
        }
        return new SourceConfig(
                name,
                place instanceof Place.Folder chosen ? chosen.path() : folder,
                place instanceof Place.Folder ? null : place,
                options,
                settings.compile(() -> new Screen(options, validates, Screen.Deletions.INCLUDE)),
                settings.duration("quietPeriod").orElse(Duration.ofSeconds(5)),
                temporaryNames(settings),
                settings.text("doneSuffix").orElse(".done"),
                settings.flag("requireDoneFile", false),
                settings.duration("takeOverAfter").orElse(Duration.ofSeconds(20)));
    }

    private static List<PathMatcher> temporaryNames(Settings settings) {
        try {
            return settings.list("temporaryNames", TEMPORARY_NAMES).stream()
                    .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob.toLowerCase(Locale.ROOT)))
                    .toList();
        } catch (PatternSyntaxException e) {
            throw settings.wrong("temporaryNames", e.getDescription() + " in '" + e.getPattern() + "'.");
        }
    }
}
