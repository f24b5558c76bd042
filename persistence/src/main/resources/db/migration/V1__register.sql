-- Sequences step by 50 because Hibernate hands out ids in blocks, which lets it batch inserts.

create sequence history_entry_seq increment 50;
create table history_entry (
    id          bigint primary key,
    subject     text        not null,
    made_actor  text        not null,
    made_at     timestamptz not null,
    description text        not null
);
create index on history_entry (subject, made_at);

create sequence licensee_seq increment 50;
create table licensee (
    id      bigint primary key,
    version bigint not null,
    code    text   not null unique,
    name    text   not null,
    country text   not null
);

create sequence licence_seq increment 50;
create table licence (
    id          bigint primary key,
    version     bigint not null,
    licensee_id bigint not null references licensee,
    blocks      text   not null,
    valid_from  date   not null,
    valid_to    date   not null,
    technology  text
);

create sequence contact_point_seq increment 50;
create table contact_point (
    id           bigint primary key,
    version      bigint not null,
    licensee_id  bigint not null references licensee,
    purpose      text   not null,
    name         text   not null,
    email        text   not null,
    phone        text   not null,
    consented_at timestamptz
);

create sequence notice_seq increment 50;
create table notice (
    id          bigint primary key,
    country     text        not null,
    licensee_id bigint references licensee,
    message     text        not null,
    link        text        not null,
    sent_at     timestamptz not null,
    read_at     timestamptz
);
create index on notice (country, licensee_id, sent_at);

create sequence dated_rule_set_seq start 51 increment 50;
create table dated_rule_set (
    id             bigint primary key,
    effective_from date not null,
    rules          text not null
);
insert into dated_rule_set values (1, '2012-03-01', '{
  "name": "MoU of 1 March 2012", "band": {"lowMhz": 790, "highMhz": 862}, "timePercent": 10, "receiverHeightM": 3,
  "rows": [
    {"paragraph": "3.2", "duplex": "FDD", "needsLteBothSides": false, "bands": [{"lowMhz": 791, "highMhz": 832}],
     "borderDbuvM": 55, "inland": {"depthKm": 9, "limitDbuvM": 29}},
    {"paragraph": "3.2", "duplex": "FDD", "needsLteBothSides": true, "bands": [{"lowMhz": 791, "highMhz": 832}],
     "borderDbuvM": 59, "inland": {"depthKm": 6, "limitDbuvM": 41}},
    {"paragraph": "3.3", "duplex": "TDD", "needsLteBothSides": false,
     "bands": [{"lowMhz": 791, "highMhz": 821}, {"lowMhz": 832, "highMhz": 862}], "borderDbuvM": 15, "inland": null}
  ]}');

create table stored_pattern (
    digest  text primary key,
    pattern text not null
);

create sequence station_seq increment 50;
create table station (
    id            bigint primary key,
    version       bigint           not null,
    licensee_id   bigint           not null references licensee,
    name          text             not null,
    latitude_deg  double precision not null,
    longitude_deg double precision not null,
    changed_actor text             not null,
    changed_at    timestamptz      not null,
    edits         integer          not null,
    withdrawn     boolean          not null
);
create unique index station_name on station (licensee_id, lower(regexp_replace(name, ' +', ' ', 'g'))) where not withdrawn;
create index on station (licensee_id, name);

create sequence registered_cell_seq increment 50;
create table registered_cell (
    id                  bigint primary key,
    station_id          bigint  not null references station,
    sector              text    not null,
    revision_id         bigint,
    same_since_revision integer not null,
    assessment_id       bigint,
    standing            text    not null,
    standing_reason     text    not null,
    withdrawn           boolean not null
);
create index on registered_cell (station_id);

create sequence cell_revision_seq increment 50;
create table cell_revision (
    id                     bigint primary key,
    cell_id                bigint           not null references registered_cell,
    number                 integer          not null,
    made_actor             text             not null,
    made_at                timestamptz      not null,
    name                   text             not null,
    country                text             not null,
    latitude_deg           double precision not null,
    longitude_deg          double precision not null,
    ground_m               double precision,
    sector                 text             not null,
    height_m               double precision not null,
    azimuth_deg            double precision,
    tilt_deg               double precision,
    beamwidth_deg          double precision,
    vertical_beamwidth_deg double precision,
    horizontal_code        text,
    vertical_code          text,
    pattern_digest         text references stored_pattern,
    antenna_reference      text             not null,
    polarisation           text             not null,
    carriers               text             not null,
    unique (cell_id, number)
);

create sequence stored_assessment_seq increment 50;
create table stored_assessment (
    id             bigint primary key,
    revision_id    bigint      not null references cell_revision,
    rule_set_id    bigint      not null references dated_rule_set,
    assessed_at    timestamptz not null,
    lte_neighbours boolean     not null,
    site_ground_m  double precision,
    exempt         boolean     not null,
    provisional    boolean     not null,
    margin_db      double precision,
    terrain        text        not null,
    result         text        not null
);

-- A cell and its first revision refer to each other, so the cell is inserted without one and then updated.
alter table registered_cell
    add foreign key (revision_id) references cell_revision deferrable initially deferred,
    add foreign key (assessment_id) references stored_assessment deferrable initially deferred;
