-- One person. The keys are in the forms of engine.directory.Names, and the number stands for the person in audit rows.
create table member (
    number     bigint generated always as identity primary key,
    member_key text collate "C" not null,
    -- Empty for the holder of the id. For a dependent who shares it, the first name and birth date.
    person_key text collate "C" not null,
    -- The member_key of the subscriber.
    household  text collate "C" not null,
    last_key   text collate "C" not null,
    birth_date date,
    details    jsonb            not null,
    unique (member_key, person_key)
);
create index member_by_household on member (household);
create index member_by_name on member (last_key, birth_date);

create table plan (
    id      text primary key,
    details text not null
);

-- Rises with every change to a plan. Member searches read it, and so each replica learns that its plans are stale.
create table plan_version (version bigint not null);
insert into plan_version values (1);
create function raise_plan_version() returns trigger language plpgsql as $$
begin
    update plan_version set version = version + 1;
    return null;
end $$;
create trigger plan_changed after insert or update or delete or truncate on plan
    for each statement execute function raise_plan_version();

create table provider (
    id         text primary key,
    name       text    not null,
    active     boolean not null,
    attributes text    not null default '{}'
);

-- One load of a CSV or xlsx file.
create table import (
    number      bigint generated always as identity primary key,
    id          uuid        not null unique,
    target      text        not null,
    actor       text        not null,
    status      text        not null check (status in ('running', 'completed', 'failed')),
    started_at  timestamptz not null,
    finished_at timestamptz,
    rows_read   bigint      not null default 0,
    outcome     text
);

-- The details are an engine.directory.TrackedClaim, lines included. The other columns serve searches.
create table claim (
    number          bigint primary key,
    submission      uuid             not null,
    partner         text             not null,
    usage           text             not null,
    member_key      text collate "C" not null,
    patient_account text collate "C" not null,
    payer_number    text collate "C",
    provider_ids    text[]           not null,
    service_from    date,
    service_to      date,
    details         text             not null,
    -- Rejected for repeating another claim, which it must not hide.
    duplicate       boolean          not null default false
);
create index claim_by_member on claim (member_key);
create index claim_by_account on claim (patient_account);
create index claim_by_payer_number on claim (payer_number) where payer_number is not null;

-- What the ledger has made of a claim since its verdict. It is laid over the claim when that is read, so it may come
-- first. Each half keeps the word of the highest revision, so the order of events does not matter.
create table claim_change (
    number            bigint primary key,
    standing          text,
    standing_on       date,
    standing_revision bigint not null default 0,
    -- 'replaced' or 'voided'; null once it has been given back.
    ended             text,
    ended_on          date,
    ended_revision    bigint not null default 0
);

-- One real-time request and its answer. The subjects are the numbers of the members or claims that it looked at.
create table exchange (
    number               bigint generated always as identity primary key,
    id                   uuid        not null,
    received_at          timestamptz not null,
    answered_at          timestamptz not null,
    partner              text        not null,
    actor                text        not null,
    pack                 text        not null,
    kind                 text        not null,
    channel              text        not null,
    usage                text,
    outcome              text        not null,
    response_kind        text,
    interchange_number   text,
    group_number         text,
    set_number           text,
    response_interchange text,
    subjects             text        not null
-- It grows with every request, so it is vacuumed often. At full pace that would hold up the answers each time.
) with (autovacuum_vacuum_cost_limit = 40);
create index exchange_by_partner on exchange (partner, number);
create index exchange_by_time on exchange using brin (received_at);
create index exchange_by_pack on exchange (pack, received_at);

-- What the history rules remember of real-time requests. The digest covers partner, pack, usage and ledger key.
create table sighting (
    digest uuid        not null,
    record bigint      not null,
    at     timestamptz not null,
    pack   text        not null
);
create index sighting_by_digest on sighting (digest, at);
create index sighting_by_pack on sighting (pack, at);

-- Each value starts a block of X12 control numbers. Batch responses count up from 1, so these keep to the upper half.
create sequence control_number_block minvalue 500000000 maxvalue 999999000 increment 1000 cycle;
insert into published_sequence values ('control_number_block', 100);

-- The payers that transactions are routed to. The password of the real-time address is encrypted.
create table payer (
    id       text primary key,
    details  text  not null,
    password bytea not null
);
