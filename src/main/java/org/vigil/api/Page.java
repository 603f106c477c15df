package org.vigil.api;

import java.util.List;
import java.util.function.Function;

/** One page of a list, counted from 0, with the length of the whole list. */
public record Page<T>(List<T> items, int page, int size, long total) {

    public Page {
        items = List.copyOf(items);
    }

    public static <T> Page<T> of(List<T> items, Paging paging, long total) {
        return new Page<>(items, paging.page(), paging.size(), total);
    }

    /** Cuts the page out of a list that is already in memory. */
    public static <T> Page<T> cut(List<T> all, Paging paging) {
        return of(all.stream().skip(paging.offset()).limit(paging.size()).toList(), paging, all.size());
    }

    public <R> Page<R> map(Function<T, R> mapper) {
        return new Page<>(items.stream().map(mapper).toList(), page, size, total);
    }
}
