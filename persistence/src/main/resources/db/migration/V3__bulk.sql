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

-- Only the cells that their owner should look at have a row.
create table job_outcome (
    id      bigint generated always as identity primary key,
    job_id  bigint not null references assessment_job,
    cell_id bigint not null references registered_cell,
    kind    text   not null,
    detail  text   not null
);
create index on job_outcome (job_id, kind);
create index on job_outcome (cell_id);

create sequence station_import_seq increment 50;
create table station_import (
    id             bigint primary key,
    version        bigint      not null,
    licensee_id    bigint      not null references licensee,
    by_regulator   boolean     not null,
    file_name      text        not null,
    uploaded_actor text        not null,
    uploaded_at    timestamptz not null,
    layout         text        not null,
    mapping        text        not null,
    preview        text        not null,
    committed_at   timestamptz,
    job_id         bigint references assessment_job
);
create index on station_import (licensee_id);

-- The file and the lines of its preview are kept only until it is committed or discarded.
create table import_file (
    import_id bigint primary key references station_import on delete cascade,
    content   bytea not null
);

create sequence import_line_seq increment 50;
create table import_line (
    id        bigint primary key,
    import_id bigint   not null references station_import on delete cascade,
    kind      smallint not null,
    file_row  integer,
    place     text     not null,
    written   text     not null,
    detail    text     not null
);
create index on import_line (import_id, kind, file_row, id);

create table remembered_mapping (
    licensee_id  bigint  not null references licensee,
    by_regulator boolean not null,
    signature    text    not null,
    mapping      text    not null,
    primary key (licensee_id, by_regulator, signature)
);
