package io.github.camelmarc.gateway.harvest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The counts of one harvest, and what shows that it is going in circles. Part of the checkpoint. */
final class Run {

    private static final int RECENT_PAGES = 16;
    private static final int MOST_EMPTY_PAGES = 10_000;

    public long saved;
    public long unchanged;

    /** The pages of the present list. */
    public long pages;

    public int emptyPagesInARow;
    public List<Long> recentPages = new ArrayList<>();

    /** The page whose number is the last power of two. It comes again in a circle of any length (Brent's method). */
    public long landmark;

    /** The most pages that the present list had when the server forgot it. */
    public long pagesWhenForgotten;

    /** Counts a page, or fails if the list has had it before. Equal tokens prove nothing: some servers have just one. */
    void pass(Page page, Position after) throws IOException {
        boolean empty = page.items().isEmpty();
        long fingerprint = empty ? Fingerprints.of(after.token + " " + after.passed + " " + after.set) : 0;
        for (Page.Item item : page.items()) {
            fingerprint = 31 * fingerprint + item.fingerprint();
        }
        emptyPagesInARow = empty ? emptyPagesInARow + 1 : 0;
        if (recentPages.contains(fingerprint) || (pages > 0 && fingerprint == landmark)) {
            throw new IOException("the server's list goes in a circle: page " + (pages + 1)
                    + " repeats an earlier one. Tell its operator.");
        } else if (emptyPagesInARow > MOST_EMPTY_PAGES) {
            throw new IOException("the server's list has no end: " + MOST_EMPTY_PAGES
                    + " pages in a row are empty. Tell its operator.");
        }
        landmark = Long.bitCount(++pages) == 1 ? fingerprint : landmark;
        recentPages.add(fingerprint);
        if (recentPages.size() > RECENT_PAGES) {
            recentPages.remove(0);
        }
    }

    /** Notes that the list starts again, and returns true if it got further than ever before. */
    boolean startAgain() {
        long furthest = Math.max(pages, pagesWhenForgotten);
        boolean further = pages > pagesWhenForgotten;
        startList();
        pagesWhenForgotten = furthest;
        return further;
    }

    void startList() {
        pages = 0;
        pagesWhenForgotten = 0;
        emptyPagesInARow = 0;
        recentPages.clear();
    }
}
