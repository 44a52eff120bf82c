-- X12 control numbers have nine digits. Real-time answers have the upper half.
create sequence control_number maxvalue 499999999 cycle;
insert into published_sequence values ('control_number', 10);

-- One answered submission as it was judged. The arrays from rules to findings run side by side, the most frequent rule
-- first, and so do days and records, which tell how many records took each number of days to be sent.
create table summary (
    submission  uuid primary key,
    number      bigint      not null unique,
    filename    text        not null,
    partner     text        not null,
    pack        text        not null,
    usage       text,
    status      text        not null,
    size        bigint      not null,
    received    bigint      not null,
    accepted    bigint      not null,
    duplicates  bigint      not null,
    rules       text[]      not null,
    severities  text[]      not null,
    findings    bigint[]    not null,
    days        integer[]   not null,
    records     bigint[]    not null,
    -- A reprocessing is reported under the time at which its partner sent the file.
    reprocessed boolean     not null,
    received_at timestamptz not null,
    answered_at timestamptz not null
);
create index summary_by_time on summary (received_at);
create index summary_by_partner on summary (partner, received_at);

-- The days that each record took to be sent, 250 neighbours to a row, so that one can be taken out of its summary.
create table record_days (
    block bigint primary key,
    days  integer[] not null
);

-- The next three tables each take one kind of fact, in whatever order the facts come. The views put them together.

-- A record that was rejected and active when it was judged. Its file is the number of its submission.
create table failure (
    record bigint primary key,
    file   bigint not null,
    kind   text   not null,
    -- Null once it is purged. The errors then keep only their rules, which the scorecard still counts.
    key    text,
    errors json   not null
);
create index failure_by_file on failure (file, record);

-- The latest version that was sent again for a record.
create table correction (
    record   bigint primary key,
    revision bigint      not null,
    version  bigint      not null,
    how      text        not null,
    at       timestamptz not null
);
create index correction_by_reprocessing on correction (record) where how = 'reprocessing';

-- The latest override of a record.
create table override (
    record   bigint primary key,
    revision bigint      not null,
    standing text        not null,
    at       timestamptz not null
);

-- Only an active record can be overridden, so an override that is later than a correction outlives it.
create view failure_state as
select failure.*,
       case when o.standing <> 'rejected' then o.standing else c.how end as closed_how,
       case when o.standing <> 'rejected' then o.at else c.at end as closed_at,
       case when o.standing <> 'rejected' then null else c.version end as closed_by
from failure
left join override o using (record)
left join correction c on c.record = failure.record and c.revision > coalesce(o.revision, -1)
where failure.key is not null and o.standing is distinct from 'excluded';

-- The records that no longer count as they were judged. One that is not gone was rejected, and counts as accepted.
create view restated as
select record, record / 10000000 as file, gone, errors is null as was_accepted, errors,
       (select days[record % 250 + 1] from record_days where block = record / 250) as days
from (select record, bool_or(gone) as gone
      from (select record, standing = 'excluded' as gone from override where standing <> 'rejected'
            union all
            select record, true from correction where how = 'reprocessing') changes
      group by record) changed
left join failure using (record);

-- The last number in the names of a partner's files of one series, such as a kind of report and a minute.
create table name_sequence (
    partner    text        not null,
    series     text        not null,
    last       bigint      not null default 1,
    started_at timestamptz not null default now(),
    primary key (partner, series)
);

-- The records of one transaction set that name one payer. Its id is that of the first. Each bytea here is encrypted.
create table routed_batch (
    id            bigint primary key,
    submission    uuid        not null,
    partner       text        not null,
    pack          text        not null,
    usage         text        not null,
    -- Both are null for a payer that the directory did not have.
    payer         text,
    payer_partner text,
    transaction   text        not null,
    sent_at       timestamptz not null,
    due_at        timestamptz not null,
    flagged_at    timestamptz,
    completed_at  timestamptz,
    details       bytea       not null
);
create index routed_batch_by_submission on routed_batch (submission);
create index routed_batch_by_partner on routed_batch (partner, id);
create index routed_batch_open on routed_batch (due_at) where completed_at is null;

-- A record's id is also its trace number.
create table routed (
    id      bigint primary key,
    batch   bigint not null,
    state   text   not null check (state in ('rejected', 'sent', 'acknowledged', 'refused', 'answered')),
    request bytea  not null,
    answer  bytea
);
create index routed_by_batch on routed (batch, state);

-- A digest of what a payer's answer may name a record by.
create table routed_key (
    record bigint not null,
    key    uuid   not null,
    primary key (record, key)
);
create index routed_key_by_key on routed_key (key);

-- A payer's answer that went to no submitter. The answer itself is in the payer's file.
create table unmatched_answer (
    id          bigint generated always as identity primary key,
    submission  uuid        not null,
    file        bigint      not null,
    partner     text        not null,
    transaction text        not null,
    byte_offset bigint      not null,
    reason      text        not null,
    at          timestamptz not null
);
create index unmatched_answer_by_file on unmatched_answer (file);
