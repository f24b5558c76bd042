create sequence library_antenna_seq increment 50;
create table library_antenna (
    id             bigint primary key,
    licensee_id    bigint      not null references licensee,
    name           text        not null,
    pattern_digest text        not null references stored_pattern,
    datasheet      text        not null,
    uploaded_actor text        not null,
    uploaded_at    timestamptz not null,
    retired        boolean     not null
);
create unique index library_antenna_name on library_antenna (licensee_id, lower(name)) where not retired;

-- One row: the terrain for which reassessment has been queued, and the latest download.
create table terrain_state (
    id               bigint primary key,
    adopted          text    not null,
    download_number  integer not null,
    download_country text,
    download_actor   text    not null,
    heard_at         timestamptz,
    cancel_wanted    boolean not null,
    tiles_done       integer not null,
    tiles_in_all     integer not null,
    report           text    not null,
    unfinished       boolean not null
);
insert into terrain_state values (1, 'none', 0, null, '', null, false, 0, 0, '', false);
