-- Events that are committed and not yet in Kafka.
create table outbox (
    id       bigint generated always as identity primary key,
    topic    text        not null,
    key      text        not null,
    payload  text        not null,
    -- Here and in other tables, the W3C traceparent of the work that added the row.
    trace    text,
    added_at timestamptz not null default clock_timestamp()
);

-- Events that Kafka has taken. They are sent again after a restore.
create table sent_event (
    id      bigint primary key,
    topic   text        not null,
    key     text        not null,
    payload text        not null,
    sent_at timestamptz not null
);

-- One stage's work on one submission. A finished row stays, so that a repeated event changes nothing.
create table job (
    id            bigint generated always as identity primary key,
    stage         text        not null,
    submission    uuid        not null,
    partner       text        not null,
    pack          text        not null,
    event         text        not null,
    state         text        not null default 'waiting' check (state in ('waiting', 'done', 'parked')),
    attempts      integer     not null default 0,
    failures      integer     not null default 0,
    interruptions integer     not null default 0,
    due_at        timestamptz not null default now(),
    reason        text,
    trace         text,
    added_at      timestamptz not null default now(),
    unique (submission, stage)
);
create index job_waiting on job (stage, partner, id) where state = 'waiting';
create index job_parked on job (id) where state = 'parked';

create table blob_chunk (
    blob     uuid    not null,
    position integer not null,
    bytes    bytea   not null,
    primary key (blob, position)
);
-- A chunk is compressed and then encrypted, so PostgreSQL need not try.
alter table blob_chunk alter column bytes set storage external;

-- The keys that encrypt stored bytes, each wrapped by a configured key. Configured keys are named by their fingerprints.
create table data_key (
    id         uuid primary key,
    made_under text  not null,
    wrapped_by text  not null,
    wrapped    bytea not null
);

-- What packs keep. A value is JSON, encrypted for its row. The reference book serves both usages.
create table register (
    pack  text collate "C" not null,
    book  text collate "C" not null check (book in ('test', 'production', 'reference')),
    key   text collate "C" not null,
    value bytea            not null,
    primary key (pack, book, key)
);
alter table register alter column value set storage external;

-- Files that a pack has posted and intake has yet to take. One without a kind is submitted for its partner.
create table letter (
    number     bigint generated always as identity primary key,
    id         uuid        not null,
    pack       text        not null,
    usage      text        not null,
    partner    text        not null,
    name       text        not null,
    kind       text,
    media_type text        not null,
    group_key  text        not null,
    blob       uuid        not null,
    size       bigint      not null,
    added_at   timestamptz not null default clock_timestamp(),
    -- Of one that is set aside: why, and when it is offered again.
    refusal    text,
    retry_at   timestamptz not null default 'epoch'
);

-- Who read or wrote patient data. The subject is an id of ours, never the data itself.
create table audit (
    id      bigint generated always as identity primary key,
    at      timestamptz not null,
    actor   text        not null,
    partner text,
    action  text        not null,
    subject text        not null
-- It grows with every request, so it is vacuumed often. At full pace that would hold up the answers each time.
) with (autovacuum_vacuum_cost_limit = 40);
create index audit_by_subject on audit (subject);
create index audit_by_time on audit using brin (at);

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
    raise insufficient_privilege using message = 'The audit trail is append-only.';
end $$;
create trigger audit_is_append_only before update or delete or truncate on audit
    for each statement execute function refuse_audit_change();
alter table audit enable always trigger audit_is_append_only;

create table periodic_task (
    name        text primary key,
    due_at      timestamptz not null,
    finished_at timestamptz
);

-- A part of a submission that has outlived its retention. A finished row stays, to tell callers what happened.
create table purge (
    number     bigint      not null,
    part       text        not null check (part in ('files', 'records')),
    submission uuid        not null,
    partner    text        not null,
    at         timestamptz not null,
    done       boolean     not null default false,
    primary key (number, part)
);
create index purge_waiting on purge (number, part) where not done;

-- The restores that this database has been made ready after.
create table restore (at timestamptz primary key);

-- The sequences whose numbers others have seen, and which a restore must therefore move past those that it lost.
create table published_sequence (
    name             text primary key,
    numbers_per_file integer not null
);
