package org.vigil.fits;

import java.util.Map;
import org.vigil.model.specification.Design;
import org.vigil.model.specification.Range;
import org.vigil.model.specification.Specification;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/** The JSON columns of a fit. They have a mapper of their own, so that no setting of the API can change them. */
final class StoredJson {

    private static final JsonMapper JSON = JsonMapper.builder()
            .enumNamingStrategy(EnumNamingStrategies.SNAKE_CASE)
            .build();

    private StoredJson() {}

    static String write(Object value) {
        return JSON.writeValueAsString(value);
    }

    static <T> T read(String stored, Class<T> type) {
        return JSON.readValue(stored, type);
    }

    static Design design(Specification specification, String ranges) {
        return new Design(specification, JSON.readValue(ranges, new TypeReference<Map<String, Range>>() {}));
    }
}
