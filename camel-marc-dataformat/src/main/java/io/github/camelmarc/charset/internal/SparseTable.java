package io.github.camelmarc.charset.internal;

import org.jspecify.annotations.Nullable;

/** A table from numbers of up to 23 bits to numbers, in pages that are made as they fill. Zero means no entry. */
final class SparseTable {

    private static final int PAGE_BITS = 7;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final int[] @Nullable [] pages;

    SparseTable(int highestKey) {
        pages = new int[(highestKey >> PAGE_BITS) + 1][];
    }

    int get(int key) {
        int index = key >>> PAGE_BITS;
        int[] page = index < pages.length ? pages[index] : null;
        return page == null ? 0 : page[key & PAGE_MASK];
    }

    void putIfAbsent(int key, int value) {
        int[] page = pages[key >> PAGE_BITS];
        if (page == null) {
            page = new int[PAGE_MASK + 1];
            pages[key >> PAGE_BITS] = page;
        }
        if (page[key & PAGE_MASK] == 0) {
            page[key & PAGE_MASK] = value;
        }
    }
}
