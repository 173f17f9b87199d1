package io.github.camelmarc.transform.internal.crosswalk.engine;

import io.github.camelmarc.format.MarcOption;
import io.github.camelmarc.format.MarcOptions;
import io.github.camelmarc.record.internal.Problems;
import io.github.camelmarc.record.internal.RecordFault;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A compiled mapping table. Safe for use by several threads. */
public final class Crosswalk {

    private static final Map<String, Crosswalk> BUILT_IN = new ConcurrentHashMap<>();

    private final String name;
    private final Rule rule;

    private Crosswalk(String name, TableFiles files, Vocabulary vocabulary) {
        this.name = name;
        rule = new RuleParser(files, vocabulary).compile(name);
    }

    /**
     * Returns the table of this name: from the folder of the {@code mappings} option if it is there, else built in.
     *
     * @throws io.github.camelmarc.record.MarcException with the file and line, if the table is wrong
     */
    public static Crosswalk load(String name, Vocabulary vocabulary, MarcOptions options) {
        String folder = options.get(MarcOption.MAPPINGS).orElse(null);
        if (folder != null) {
            return new Crosswalk(name, new TableFiles(Path.of(folder)), vocabulary);
        }
        return BUILT_IN.computeIfAbsent(name, key -> new Crosswalk(name, new TableFiles(null), vocabulary));
    }

    /** Returns an element named {@code root} that holds what the table writes. */
    public Element run(Source source, String root, Problems problems) throws RecordFault {
        Element result = new Element(root, "");
        try {
            rule.apply(Scope.of(source, SourceField.NONE), result);
        } catch (Source.Exhausted e) {
            throw new RecordFault(
                    "crosswalk-limit",
                    name + " would read or write more than " + Source.WORK_PER_CHARACTER
                            + " times the record's size. Split the fields that have thousands of subfields.");
        } catch (StackOverflowError e) {
            throw new RecordFault(
                    "crosswalk-limit",
                    "a regular expression in " + name + " recurses too deeply on this record. Simplify it.");
        }
        for (String warning : source.warnings) {
            problems.warn("crosswalk-fallback", warning);
        }
        return result;
    }
}
