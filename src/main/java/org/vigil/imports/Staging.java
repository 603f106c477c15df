package org.vigil.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.vigil.api.InputError;
import org.vigil.imports.columns.Field;
import org.vigil.imports.columns.Table;

/**
 * The rows of one import in temporary tables, which end with its transaction: {@code staged_patients},
 * {@code staged_psa} and {@code staged_biopsies}. Beside its values, a row has its {@code sheet} (an index), its
 * {@code line} there, and whether it is still {@code sound}.
 */
final class Staging {

    private static final int ROWS_PER_FETCH = 5000;
    private static final int COPY_BUFFER_BYTES = 1 << 16;

    private final JdbcTemplate sql;
    private final List<SheetReading> sheets;
    private final Findings findings;

    Staging(DataSource database, List<SheetReading> sheets, Findings findings) {
        this.sql = new JdbcTemplate(database);
        this.sheets = sheets;
        this.findings = findings;
        sql.setFetchSize(ROWS_PER_FETCH);
    }

    void load(LocalDate today) {
        sql.execute("set local work_mem = '64MB'; set local jit = off");
        for (Table table : Table.values()) {
            create(
                    name(table),
                    "select 0 as sheet, 0 as line, true as sound, ''::text collate \"C\" as patient_id, %s from %s limit 0"
                            .formatted(StoredFields.sqlColumns(table), StoredFields.sqlTable(table)));
        }
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            int index = sheet;
            sql.execute((Connection connection) -> copy(connection, index, today));
        }
        for (Table table : Table.values()) {
            analyze(name(table));
        }
    }

    static String name(Table table) {
        return "staged_" + table.label();
    }

    Findings findings() {
        return findings;
    }

    List<SheetReading> sheets() {
        return sheets;
    }

    /** Makes a temporary table of a query's rows. */
    void create(String table, String query) {
        sql.execute("create temporary table " + table + " on commit drop as " + query);
        analyze(table);
    }

    /** Without statistics the planner takes a temporary table for a small one, and picks joins of quadratic cost. */
    void analyze(String table) {
        sql.execute("analyze " + table);
    }

    int count(String rows) {
        return Math.toIntExact(number("select count(*) from " + rows));
    }

    long number(String statement) {
        return requireNonNull(sql.queryForObject(statement, Long.class));
    }

    void update(String statement, Object... parameters) {
        sql.update(statement, parameters);
    }

    /** Reports an error at each {@code sheet} and {@code line} that a statement gives, and counts them. */
    int refuse(String statement, Field field, String message, @Nullable String option) {
        return forEach(statement, row -> findings.error(at(row, field, message), option));
    }

    /** The same for a warning. */
    int warn(String statement, @Nullable Field field, String message) {
        return forEach(statement, row -> findings.warning(at(row, field, message)));
    }

    /** Streams the rows of a statement, and counts them. */
    int forEach(String statement, RowCallbackHandler action) {
        int[] rows = {0};
        sql.query(statement, row -> {
            rows[0]++;
            action.processRow(row);
        });
        return rows[0];
    }

    /** A message about the row of the file that a result's {@code sheet} and {@code line} point to. */
    InputError at(ResultSet row, @Nullable Field field, String message) throws SQLException {
        return source(row).at(row.getInt("line"), field, message);
    }

    TableSheet source(ResultSet row) throws SQLException {
        return sheets.get(row.getInt("sheet")).source();
    }

    private long copy(Connection connection, int sheet, LocalDate today) throws SQLException {
        Table table = sheets.get(sheet).source().table();
        var copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn("copy " + name(table) + " from stdin");
        try (PGCopyOutputStream rows = new PGCopyOutputStream(copy, COPY_BUFFER_BYTES)) {
            sheets.get(sheet).read(today, line -> {
                try {
                    rows.write(copyText(sheet, table, line).getBytes(UTF_8));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            });
            return rows.endCopy();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Nothing needs escaping: the only free text is the id, whose rule allows no tab, line break or backslash. */
    private static String copyText(int sheet, Table table, Line line) {
        StringBuilder text = new StringBuilder(64).append(sheet).append('\t').append(line.number());
        text.append(line.isSound() ? "\tt\t" : "\tf\t");
        text.append(line.value(Field.PATIENT_ID));
        for (Field field : StoredFields.of(table)) {
            Object value = line.isSound() ? line.value(field) : null;
            text.append('\t').append(value == null ? "\\N" : value);
        }
        return text.append('\n').toString();
    }
}
