package org.vigil.fits;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.vigil.testing.Resettable;

/** Leaves only the starter model. A fit that is running notices that its row has gone, and stops. */
@Component
record FitsReset(JdbcClient sql) implements Resettable {

    @Override
    public void beforeReset() {
        sql.sql("""
                        do $$ begin
                            delete from fits where origin <> 'starter';
                            update fits set active = true;
                        end $$""").update();
    }

    @Override
    public void reset() {}
}
