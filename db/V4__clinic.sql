-- Each patient's row of the clinic list, kept so that the list can be sorted and filtered without predicting everyone.
-- It is a cache: a row is up to date only while its format, history version, fit and day are the current ones, and any
-- row may be deleted. Dates in the generated columns are ISO text, which sorts as dates do.
create table clinic_summaries (
    patient_id                   text collate "C" primary key references patients (id) on delete cascade,
    format_version               integer not null,
    history_version              bigint not null,
    fit_id                       bigint not null,
    as_of                        date not null,
    summary                      jsonb not null,
    probability_pathology_hidden double precision,
    age                          integer generated always as ((summary ->> 'age')::integer) stored,
    probability                  float8 generated always as ((summary ->> 'probabilityAggressive')::float8) stored,
    probability_from_tests_alone float8 generated always as ((summary ->> 'probabilityFromTestsAlone')::float8) stored,
    change                       float8 generated always as ((summary #>> '{change,amount}')::float8) stored,
    observed_state               text generated always as (summary ->> 'observedState') stored,
    last_psa_date                text collate "C" generated always as (summary #>> '{lastPsa,date}') stored,
    last_psa_value               float8 generated always as ((summary #>> '{lastPsa,valueNgMl}')::float8) stored,
    last_biopsy_date             text collate "C" generated always as (summary #>> '{lastBiopsy,date}') stored,
    last_biopsy_grade            integer generated always as ((summary #>> '{lastBiopsy,gradeGroup}')::integer) stored,
    on_surveillance              boolean generated always as ((summary ->> 'onSurveillance')::boolean) stored,
    reclassified                 boolean generated always as ((summary ->> 'reclassified')::boolean) stored,
    overdue                      boolean generated always as
                                     ((summary ->> 'psaOverdue')::boolean or (summary ->> 'biopsyOverdue')::boolean) stored,
    warnings                     integer generated always as (jsonb_array_length(summary -> 'warningCodes')) stored
);

-- Its one row marks the database of a demo, and travels with a backup. Only the demo starts on such a database, and it
-- starts on no other.
create table demo (
    only_row       boolean primary key default true check (only_row),
    began_on       date not null default current_date,
    filled_through date -- the simulated cohort is stored through this day
);
