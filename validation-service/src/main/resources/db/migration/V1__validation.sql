-- JSON that holds partners' text is kept as text, since jsonb refuses \u0000 and half a surrogate pair.
-- The tables that a file fills have few indexes and no foreign key: they are written with their verdict or not at all.

-- Verdicts and overrides draw a number while they hold their ledger's lock, which gives them one order.
create sequence revision;
insert into published_sequence values ('revision', 1000);

create table verdict (
    submission   uuid primary key,
    number       bigint      not null unique,
    partner      text        not null,
    pack         text        not null,
    pack_version text        not null,
    usage        text,
    status       text        not null,
    received     bigint      not null,
    accepted     bigint      not null,
    not_run      text        not null,
    results_blob uuid        not null,
    results_size bigint      not null,
    revision     bigint      not null,
    kinds        text[]      not null,
    -- The submission as its event described it, for a replay.
    file         text        not null,
    reprocesses  uuid,
    received_at  timestamptz not null,
    judged_at    timestamptz not null
);
create index verdict_by_partner on verdict (partner, number);

create table finding (
    submission_number bigint not null,
    position          bigint not null,
    -- Null for a fault outside any record.
    record            bigint,
    rule              text   not null,
    severity          text   not null,
    -- Its byte offset; in a format that has none, its line made negative.
    spot              bigint not null,
    body              text   not null,
    primary key (submission_number, position)
);
create index finding_by_record on finding (record) where record is not null;
create index finding_by_spot on finding (submission_number, spot);

-- Where the file viewer can start to read: a record, some tens of kilobytes after the last such one.
create table bookmark (
    submission_number bigint   not null,
    first_record      bigint   not null,
    byte_offset       bigint   not null,
    line              bigint   not null,
    position          integer  not null,
    envelopes         bigint[] not null,
    -- The spot of each record from this one up to the next bookmark.
    records           bigint[] not null,
    primary key (submission_number, first_record)
);

-- The ledger: a narrow row for each version of a record. An id is the submission's number followed by the record's, so
-- a file's records are one range of ids, and its verdict says whose they are.
create table record (
    id       bigint primary key,
    -- Null in the first version of a chain.
    chain    bigint,
    replaces bigint,
    corrects bigint,
    -- The version that has taken its place. If that one's file is undone, this one can come back.
    retired_by bigint,
    -- Its fields are at this place in the block whose first id is (id - place).
    place    integer not null,
    -- As it was judged. The standing starts from this, and follows overrides.
    accepted boolean not null,
    active   boolean not null,
    standing text    not null,
    action   text    not null,
    repeat   text    not null,
    kind     text    not null,
    key      text    not null
);
-- A key may be too long for an index. An accepted original, the usual record, enters none of the other four.
create index record_by_key on record (hashtextextended(key, 0));
create index record_by_chain on record (chain) where chain is not null;
create index record_by_corrected on record (corrects) where corrects is not null;
create index record_by_heir on record (retired_by) where retired_by is not null;
create index record_unusual on record (id) where not accepted or not active;

-- The fields of neighbouring records, which the service has compressed together and encrypted.
create table record_block (
    first_id bigint primary key,
    fields   bytea not null
);
alter table record_block alter column fields set storage external;

-- The keys by which later records find a version. The digest stands for a partner, pack, usage and the key's family;
-- the member for the rest of the key, and is 0 where there is none.
create table record_key (
    digest uuid   not null,
    member bigint not null default 0,
    record bigint not null,
    primary key (digest, member, record)
);
-- For the purge. Unlike a B-tree, it costs a file next to nothing.
create index record_key_by_record on record_key using brin (record int8_minmax_multi_ops) with (autosummarize = on);

-- What a file did to a version, beyond what its records' lineage says.
create table record_change (
    submission_number bigint not null,
    record            bigint not null,
    change            text   not null check (change in ('undone', 'restored', 'retired', 'rekeyed')),
    from_key          text,
    to_key            text,
    primary key (submission_number, record, change)
);
create index record_change_by_record on record_change (record);

create table override (
    record        bigint      not null references record,
    revision      bigint      not null,
    from_standing text        not null,
    to_standing   text        not null,
    retired       bigint,
    restored      bigint,
    actor         text        not null,
    reason        text        not null,
    at            timestamptz not null,
    primary key (record, revision)
);

-- What a verdict or an override has yet to send to adjudication. The rows of one book go in the order of their revisions.
create table hand_over (
    revision    bigint primary key,
    submission  uuid        not null references verdict,
    book        text        not null,
    cause       text        not null check (cause in ('VERDICT', 'WAIVER', 'WITHDRAWAL', 'CHANGES')),
    kinds       text[]      not null,
    next_record bigint      not null,
    part        integer     not null default 1,
    turn_at     timestamptz not null default clock_timestamp(),
    trace       text,
    added_at    timestamptz not null default clock_timestamp()
);

-- What history rules remember. The digest stands for a partner, pack, usage and ledger key.
create table sighting (
    digest            uuid        not null,
    submission_number bigint      not null,
    record_number     bigint      not null,
    at                timestamptz not null
);
create index sighting_by_digest on sighting (digest, submission_number, record_number);
create index sighting_by_submission on sighting using brin (submission_number int8_minmax_multi_ops) with (autosummarize = on);

-- An edition never changes, so replicas tell what they lack from the ids alone.
create table code_edition (
    id             bigint generated always as identity primary key,
    code_set       text        not null,
    effective_from date,
    effective_to   date,
    layout         text        not null,
    codes          integer     not null default 0,
    loaded_at      timestamptz not null
);

create table code (
    edition        bigint           not null,
    code           text collate "C" not null,
    position       bigint           not null,
    description    text             not null,
    heading        boolean          not null,
    effective_from date,
    effective_to   date,
    primary key (edition, code, position)
);
