package org.vigil.api;

import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;

/** The page that a client asked for. As a parameter of a route, it is read from {@code ?page=&size=}. */
public record Paging(int page, int size) {

    static final int DEFAULT_SIZE = 50;
    static final int LARGEST_SIZE = 1000;

    public Paging {
        if (size < 1 || size > LARGEST_SIZE) {
            throw Problem.invalid("size", "Give a page size from 1 to %d.".formatted(LARGEST_SIZE));
        }
        if (page < 0 || page > Integer.MAX_VALUE / size) {
            throw Problem.invalid("page", "Give a page from 0 to %d.".formatted(Integer.MAX_VALUE / size));
        }
    }

    public long offset() {
        return (long) page * size;
    }

    public PageRequest sortedBy(Sort order) {
        return PageRequest.of(page, size, order);
    }
}
