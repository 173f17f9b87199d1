package io.github.camelmarc.validate.internal;

import io.github.camelmarc.record.MarcEntry;
import io.github.camelmarc.validate.Severity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Lets through once an input what would be the same for each of its records: that there is no dictionary. */
public final class Notices {

    private static final int MOST_REMEMBERED = 256;

    private final Set<String> said = new LinkedHashSet<>();

    /** Returns the violations without what has been said. */
    public List<Violation> news(MarcEntry entry, List<Violation> violations) {
        List<Violation> news = new ArrayList<>(violations.size());
        for (Violation violation : violations) {
            if (isNews(entry, violation)) {
                news.add(violation);
            }
        }
        return news;
    }

    /** A user who raises the rule's severity wants each such record stopped, so then it is always news. */
    private boolean isNews(MarcEntry entry, Violation violation) {
        if (violation.rule() != Rule.NO_DICTIONARY || violation.severity() != Severity.INFO) {
            return true;
        }
        // A first record starts a new input, even under a name that was seen before.
        return remember(entry.origin().source() + '\n' + violation.value())
                || entry.origin().position() == 1;
    }

    private synchronized boolean remember(String notice) {
        boolean added = said.add(notice);
        if (said.size() > MOST_REMEMBERED) {
            said.remove(said.iterator().next());
        }
        return added;
    }
}
