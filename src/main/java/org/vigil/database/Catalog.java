package org.vigil.database;

import java.sql.Connection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What a schema holds, asked of PostgreSQL itself, so that no later table can be left out of a backup. */
final class Catalog {

    static final String MIGRATIONS = "flyway_schema_history";

    record ForeignKey(String table, String name, String definition) {}

    private final JdbcClient sql;

    Catalog(Connection connection) {
        sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    List<String> allTables() {
        return strings(sql.sql("select tablename from pg_tables where schemaname = current_schema() order by 1"));
    }

    List<String> dataTables() {
        return allTables().stream().filter(table -> !table.equals(MIGRATIONS)).toList();
    }

    /** The columns that hold data, and not those computed from others. */
    List<String> columns(String table) {
        return strings(sql.sql("""
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                order by attnum""").param(quote(table)));
    }

    Map<String, Long> sequences() {
        Map<String, Long> values = new TreeMap<>();
        // The view's own last_value is silently null where this user may not read a sequence.
        for (String name :
                strings(sql.sql("select sequencename from pg_sequences where schemaname = current_schema()"))) {
            sql.sql("select last_value from " + quote(name) + " where is_called")
                    .query(Long.class)
                    .optional()
                    .ifPresent(value -> values.put(name, value));
        }
        return values;
    }

    void setSequence(String name, long lastValue) {
        sql.sql("select setval(?::regclass, ?)")
                .params(quote(name), lastValue)
                .query()
                .singleValue();
    }

    List<ForeignKey> foreignKeys() {
        return sql.sql("""
                select relname, conname, pg_get_constraintdef(c.oid)
                from pg_constraint c join pg_class t on t.oid = conrelid join pg_namespace n on n.oid = connamespace
                where contype = 'f' and nspname = current_schema()""")
                .query((row, number) -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }

    String schemaVersion() {
        return sql.sql("select version from " + MIGRATIONS
                        + " where success and version is not null order by installed_rank desc limit 1")
                .query(String.class)
                .single();
    }

    private static List<String> strings(JdbcClient.StatementSpec query) {
        return query.query((row, number) -> row.getString(1)).list();
    }

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }
}
