-- What Vigil keeps of its dealings with an EHR. All that concerns a patient is erased with him.

-- The names under which an EHR knows a patient: an identifier's system and value, or a server and a Patient's id.
create table ehr_links (
    kind       text not null, -- identifier or resource
    system     text not null, -- empty for a resource whose server is not known
    value      text not null,
    patient_id text collate "C" not null references patients (id) on delete cascade,
    primary key (kind, system, value, patient_id)
);
create index on ehr_links (patient_id);

-- The latest version of each resource that was read for a patient, as JSON with a format number.
create table ehr_ledgers (
    patient_id text collate "C" primary key references patients (id) on delete cascade,
    ledger     jsonb not null
);

-- The cards that were shown, and what clinicians did with them. A card for a man who is not stored names no one.
create table cds_cards (
    uuid       uuid primary key,
    patient_id text collate "C" references patients (id) on delete cascade,
    shown_at   timestamptz not null default now()
);
create index on cds_cards (patient_id);

create table cds_feedback (
    card        uuid not null references cds_cards on delete cascade,
    outcome     text not null, -- accepted or overridden
    outcome_at  timestamptz not null,
    reason_code text,
    comment     text,
    primary key (card, outcome, outcome_at)
);

-- The ids of the JWTs that were accepted, kept until they expire so that none is accepted twice.
create table cds_tokens (
    issuer     text not null,
    id         text not null,
    expires_at timestamptz not null,
    primary key (issuer, id)
);
create index on cds_tokens (expires_at);

-- SMART launches that wait for the browser to come back. Each is deleted when it does.
create table smart_launches (
    state          text primary key,
    browser_digest bytea not null,
    server         text not null,
    token_endpoint text not null,
    code_verifier  text not null,
    expires_at     timestamptz not null
);
