-- Its one row is the lock under which findings change.
create table pci_state (
    checked_on   date   not null,
    whole_checks bigint not null
);
insert into pci_state values ('2012-03-01', 0);

-- Cells whose findings may be out of date; null stands for all. With no key, writers never wait for each other.
create table pci_due (
    cell_id bigint
);

-- What the checks need of each carrier, as of the last check.
create table pci_carrier (
    cell_id            bigint           not null,
    place              integer          not null,
    revision_id        bigint           not null,
    assessment_id      bigint,
    station_id         bigint           not null,
    licensee_id        bigint           not null,
    country            text             not null,
    latitude_deg       double precision not null,
    longitude_deg      double precision not null,
    technology         text             not null,
    centre_hz          bigint           not null,
    pci                integer,
    border_field_dbuvm double precision not null
);
create index on pci_carrier (cell_id);
create index on pci_carrier (centre_hz);

create sequence pci_matter_seq increment 50;
create table pci_matter (
    id                    bigint primary key,
    version               bigint      not null,
    matter_key            text        not null unique,
    kind                  text        not null,
    gravity               integer     not null,
    technology            text        not null,
    centre_hz             bigint      not null,
    pci                   integer,
    state                 text        not null,
    since                 timestamptz not null,
    findings              text        not null,
    proposed_finding_keys text,
    proposed_last_day     date,
    proposed_proposer     text,
    proposed_reason       text,
    granted_finding_keys  text,
    granted_last_day      date,
    granted_proposer      text,
    granted_reason        text
);
create index on pci_matter (centre_hz) where state <> 'CLOSED';

create table pci_matter_reader (
    matter_id bigint not null references pci_matter,
    reader    text   not null,
    primary key (matter_id, reader)
);
create index on pci_matter_reader (reader);

create table pci_matter_station (
    matter_id  bigint not null references pci_matter,
    station_id bigint not null,
    primary key (matter_id, station_id)
);
create index on pci_matter_station (station_id);

create table pci_pin (
    cell_id bigint primary key references registered_cell
);

create sequence stored_plan_seq increment 50;
create table stored_plan (
    id          bigint primary key,
    licensee_id bigint      not null references licensee,
    made_actor  text        not null,
    made_at     timestamptz not null,
    fingerprint text        not null,
    content     text        not null,
    applied_at  timestamptz
);

create table pci_quota (
    subject text primary key,
    hour    bigint  not null,
    used    integer not null
);
