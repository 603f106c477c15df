package org.vigil.imports.sheets;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

final class Streams {

    private Streams() {}

    /** A parser's rows. {@code explain} sees the parser's own failures, and none of whoever consumes the rows. */
    static <T> Stream<Row> of(
            Iterator<T> parser, Function<T, Row> convert, UnaryOperator<RuntimeException> explain, Closeable source) {
        Spliterator<Row> rows = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super Row> action) {
                Row row;
                try {
                    if (!parser.hasNext()) {
                        return false;
                    }
                    row = convert.apply(parser.next());
                } catch (RuntimeException e) {
                    throw explain.apply(e);
                }
                action.accept(row);
                return true;
            }
        };
        return StreamSupport.stream(rows, false).onClose(() -> {
            try {
                source.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
