create table api_keys (
    id         bigint generated always as identity primary key,
    name       text        not null,
    role       text        not null check (role in ('reader', 'writer', 'admin')),
    -- SHA-256 of the key.
    digest     bytea       not null unique,
    -- Given as VIGIL_ADMIN_KEY, or generated in its absence.
    initial    boolean     not null default false,
    created_at timestamptz not null default now(),
    revoked_at timestamptz
);

create table browser_sessions (
    digest       bytea primary key,
    kind         text        not null check (kind in ('cookie', 'launch_ticket', 'launch_token')),
    actor        text        not null,
    actor_name   text,
    role         text        not null check (role in ('reader', 'writer', 'admin')),
    key_id       bigint references api_keys (id),
    patient_id   text collate "C" references patients (id) on delete cascade,
    last_used_at timestamptz not null default now(),
    expires_at   timestamptz not null,
    check ((kind = 'cookie') = (patient_id is null))
);

-- An entry names a patient by the number of his row, never by his id, and has no foreign key. Recording a read
-- therefore takes no lock, and deleting his row unlinks every entry, even one that is being written at that moment.
create table audit_entries (
    id              bigint generated always as identity primary key,
    at              timestamptz not null default now(),
    actor           text        not null,
    actor_name      text,
    action          text        not null check (action in ('read', 'change', 'prediction', 'administration')),
    detail          text,
    patient_number  bigint,
    history_version bigint,
    fit_id          bigint,
    as_of           date,
    probability     double precision,
    key_id          bigint
);

create index audit_entries_by_patient on audit_entries (patient_number) where patient_number is not null;
create index audit_entries_by_fit on audit_entries (fit_id) where fit_id is not null;
create index audit_entries_by_time on audit_entries using brin (at);

-- Of an erased patient, the trail keeps only who acted, when, and the kind of act.
create function scrub_audit_entries() returns trigger language plpgsql as $$
begin
    update audit_entries
    set detail = null, history_version = null, fit_id = null, as_of = null, probability = null
    where patient_number = old.number;
    return null;
end
$$;

create trigger scrub_audit_entries after delete on patients for each row execute function scrub_audit_entries();
