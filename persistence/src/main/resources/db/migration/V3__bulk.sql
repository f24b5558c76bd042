-- A job holds one licensee's cells, so that its counts tell nothing of another's.
create table assessment_job (
    id          bigint generated always as identity primary key,
    licensee_id bigint      not null references licensee,
    why         text        not null,
    imported    boolean     not null,
    cells       integer     not null,
    queued_at   timestamptz not null,
    finished_at timestamptz
);
create index on assessment_job (licensee_id);
create index on assessment_job (id) where finished_at is null;

-- The work still to do. A worker locks a row for as long as it computes, and deletes it with the results.
create table queued_station (
    id         bigint generated always as identity primary key,
    job_id     bigint   not null references assessment_job,
    station_id bigint   not null,
    cell_ids   bigint[] not null,
    turn       integer  not null,
    failures   integer  not null default 0
);
create index on queued_station (turn, id);
create index on queued_station (job_id);
