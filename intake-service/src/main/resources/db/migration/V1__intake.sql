create table partner (
    id                  text primary key,
    name                text   not null,
    clients             text[] not null,
    sender_ids          text[] not null,
    packs               text[] not null,
    usages              text[] not null,
    test_only           text[] not null,
    permissions         text[] not null,
    providers           text[] not null,
    requests_per_second integer
);
create index partner_by_client on partner using gin (clients);

-- What a partner has chosen under a pack: a list of values for each preference that is not at its default.
create table preference (
    partner text  not null references partner,
    pack    text  not null,
    chosen  jsonb not null,
    primary key (partner, pack)
);

create table submission (
    id              uuid primary key,
    number          bigint generated always as identity unique,
    partner         text        not null references partner,
    pack            text        not null,
    filename        text        not null,
    blob            uuid        not null,
    size            bigint      not null,
    sha256          text        not null,
    idempotency_key text,
    received_at     timestamptz not null,
    -- The usage to which its sender held it, if any.
    asked_usage     text,
    -- The partner's choices when it arrived.
    preferences     jsonb       not null default '{}',
    -- The submission that first brought the bytes, which the two share, if an analyst is having it judged again.
    reprocesses     uuid references submission,
    -- What callers are told. It follows from the verdict and the stages.
    status          text        not null default 'received',
    failure_stage   text,
    failure_reason  text,
    completed_at    timestamptz,
    verdict         text,
    pack_version    text,
    usage           text,
    received        bigint,
    accepted        bigint,
    -- The row outlives its pack's retention, to tell what became of the file.
    files_purged_at   timestamptz,
    records_purged_at timestamptz,
    unique (partner, idempotency_key)
);
create index submission_by_partner on submission (partner, number);
create index submission_by_status on submission (status, number);
create index submission_by_reprocessed on submission (reprocesses) where reprocesses is not null;
create index submission_with_files on submission (pack, completed_at) where completed_at is not null and files_purged_at is null;
create index submission_with_records on submission (pack, completed_at) where files_purged_at is not null and records_purged_at is null;

-- When a validation service last said that it takes a pack.
create table served_pack (
    pack         text primary key,
    announced_at timestamptz not null
);

-- The latest word from each service on a submission.
create table submission_stage (
    submission uuid    not null references submission,
    stage      text    not null,
    state      text    not null,
    attempt    integer not null,
    reason     text,
    primary key (submission, stage)
);

-- A response can be fetched once it has a number, which it gets when the attempt that wrote it has finished.
-- It is a file in the mailbox once it is listed. A bundle is a file made of other responses, and has no attempt.
create sequence response_number;
create table response (
    id           uuid primary key,
    number       bigint unique,
    submission   uuid references submission,
    partner      text    not null references partner,
    pack         text    not null,
    -- A letter is a file that a pack posted. It answers no submission, so it has a usage and an age of its own.
    usage        text,
    posted_at    timestamptz,
    attempt      integer,
    position     integer,
    name         text    not null,
    kind         text    not null,
    media_type   text    not null,
    blob         uuid    not null,
    size         bigint  not null,
    sha256       text    not null,
    -- While it is held: until when, and whether it is then joined with those of its group, and zipped.
    due_at       timestamptz,
    group_key    text    not null default '',
    grouped      boolean not null default false,
    zipped       boolean not null default false,
    -- The bundle in which it was delivered; and of a bundle, the letters and the submissions whose responses it holds.
    bundle       uuid references response on delete set null,
    sources      uuid[],
    -- Its name in a folder, which no other file there has.
    listed_as    text,
    delivered_at timestamptz,
    collected_at timestamptz,
    archive_at   timestamptz,
    unique (submission, attempt, position)
);
create index response_by_partner on response (partner, number);
create index response_uncollected on response (partner, number) where collected_at is null;
create index response_by_listed_name on response (partner, listed_as) where collected_at is null and listed_as is not null;
create index response_letters on response (pack, posted_at) where posted_at is not null;
create index response_held on response (due_at) where due_at is not null;
create index response_by_bundle on response (bundle) where bundle is not null;
create index response_by_source on response using gin (sources) where sources is not null;

-- What is left of a response after its retention.
create table purged_response (
    id         uuid primary key,
    submission uuid not null references submission,
    blob       uuid not null
);
create index purged_response_by_submission on purged_response (submission);

-- The response that a CORE retrieval was given, so that the same request gets it again.
create table core_retrieval (
    partner      text not null references partner,
    payload_id   uuid not null,
    payload_type text not null,
    response     uuid not null references response on delete cascade,
    primary key (partner, payload_id, payload_type)
);
create index core_retrieval_by_response on core_retrieval (response);

-- The 999 or TA1 with which a partner acknowledged results over CORE.
create table core_acknowledgement (
    partner      text        not null references partner,
    payload_id   uuid        not null,
    sha256       text        not null,
    payload_type text        not null,
    blob         uuid        not null,
    size         bigint      not null,
    received_at  timestamptz not null,
    primary key (partner, payload_id, sha256)
);
create index core_acknowledgement_by_time on core_acknowledgement (received_at);

create table sftp_login (
    partner         text primary key references partner,
    -- The pack of the user name that names none.
    home_pack       text    not null,
    password_hash   text,
    password_set_at timestamptz,
    public_keys     text[]  not null default '{}',
    failures        integer not null default 0,
    locked_until    timestamptz
);

-- A file that came over SFTP and is no submission: it has a temporary name, or its pack did not pick it up.
create table inbound_file (
    partner   text        not null references partner,
    pack      text        not null,
    folder    text        not null,
    name      text        not null,
    blob      uuid        not null,
    size      bigint      not null,
    sha256    text        not null,
    stored_at timestamptz not null,
    primary key (partner, pack, folder, name)
);

create table webhook (
    partner    text primary key references partner,
    allowed    text[]      not null,
    url        text,
    -- Encrypted, like the bytes of a file.
    secret     bytea,
    -- A replica is making one of this partner's calls.
    busy_until timestamptz not null default 'epoch'
);

create table webhook_call (
    id           uuid primary key,
    number       bigint generated always as identity,
    partner      text        not null references partner,
    type         text        not null,
    body         text        not null,
    created_at   timestamptz not null,
    attempts     integer     not null default 0,
    outcome      text,
    delivered_at timestamptz,
    -- Null once it is delivered or given up.
    due_at       timestamptz
);
create index webhook_call_by_partner on webhook_call (partner, number);
create index webhook_call_due on webhook_call (partner, due_at) where due_at is not null;

-- A submission's number begins its claim numbers, and a response's is a cursor into the mailbox.
insert into published_sequence values ('submission_number_seq', 1), ('response_number', 1000);
