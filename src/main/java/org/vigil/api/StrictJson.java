package org.vigil.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jackson.autoconfigure.JsonFactoryBuilderCustomizer;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.module.SimpleModule;

/** JSON is read as written or refused: no value is coerced, dropped or overridden by a later one. */
@Configuration(proxyBeanMethods = false)
class StrictJson {

    static final int DEEPEST_NESTING = 64;

    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}");

    @Bean
    JsonFactoryBuilderCustomizer jsonNestingLimit() {
        return factory -> factory.streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(DEEPEST_NESTING).build());
    }

    @Bean
    JsonMapperBuilderCustomizer strictJsonMapping() {
        return mapper -> mapper.enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .enumNamingStrategy((config, type, name) -> name.toLowerCase(Locale.ROOT))
                .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
                .withConfigOverride(
                        List.class, lists -> lists.setNullHandling(JsonSetter.Value.forContentNulls(Nulls.FAIL)))
                .addModule(new SimpleModule("strict scalars")
                        .addDeserializer(String.class, new Scalar<>(String.class, StrictJson::text))
                        .addDeserializer(LocalDate.class, new Scalar<>(LocalDate.class, StrictJson::date))
                        .addDeserializer(Double.class, new Scalar<>(Double.class, StrictJson::number))
                        .addDeserializer(double.class, new Scalar<>(double.class, StrictJson::number)));
    }

    /** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
    private static Optional<String> text(JsonParser parser) {
        return string(parser)
                .filter(text ->
                        text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE));
    }

    private static Optional<LocalDate> date(JsonParser parser) {
        return string(parser).flatMap(StrictJson::isoDate);
    }

    static Optional<LocalDate> isoDate(String text) {
        try {
            return Optional.of(text).filter(ISO_DATE.asMatchPredicate()).map(LocalDate::parse);
        } catch (DateTimeParseException impossible) {
            return Optional.empty();
        }
    }

    private static Optional<Double> number(JsonParser parser) {
        return parser.currentToken().isNumeric()
                ? Optional.of(parser.getDoubleValue()).filter(Double::isFinite)
                : Optional.empty();
    }

    private static Optional<String> string(JsonParser parser) {
        return parser.hasToken(JsonToken.VALUE_STRING) ? Optional.of(parser.getString()) : Optional.empty();
    }

    /** Reads one token, and refuses it where the reader gives nothing. */
    private static final class Scalar<T> extends ValueDeserializer<T> {

        private final Class<T> type;
        private final Function<JsonParser, Optional<T>> reader;

        Scalar(Class<T> type, Function<JsonParser, Optional<T>> reader) {
            this.type = type;
            this.reader = reader;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            return reader.apply(parser).orElseGet(() -> refuse(context));
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return type.isPrimitive() ? refuse(context) : null;
        }

        private T refuse(DeserializationContext context) {
            return context.reportInputMismatch(type, "Not a strict %s", type.getSimpleName());
        }
    }
}
