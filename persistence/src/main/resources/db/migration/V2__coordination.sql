create sequence case_number;
-- Annex 2A has six digits for each.
create sequence hcm_process_number maxvalue 999999 cycle;
create sequence hcm_file_number maxvalue 999999 cycle;

create sequence coordination_case_seq increment 50;
create table coordination_case (
    id                      bigint primary key,
    version                 bigint      not null,
    reference               text        not null unique,
    origin                  text        not null,
    country                 text        not null,
    licensee_id             bigint references licensee,
    agreed_earlier_on       date,
    state                   text        not null,
    note                    text        not null,
    title                   text        not null,
    cell_names              text        not null,
    margin_db               double precision,
    provisional             boolean     not null,
    requested_actor         text        not null,
    requested_at            timestamptz not null,
    sent_actor              text,
    sent_at                 timestamptz,
    closed_at               timestamptz,
    timetable_due_on        date,
    timetable_data_until    date,
    timetable_proposed_on   date,
    timetable_proposer      text,
    timetable_overdue_told  boolean     not null
);
create index on coordination_case (licensee_id);
create index on coordination_case (state, timetable_due_on);

create sequence case_item_seq increment 50;
create table case_item (
    id              bigint primary key,
    case_id         bigint           not null references coordination_case,
    cell_id         bigint references registered_cell,
    revision_id     bigint references cell_revision,
    assessment_id   bigint references stored_assessment,
    received_cell   text,
    received_result text,
    earlier_id      bigint references case_item,
    title           text             not null,
    latitude_deg    double precision not null,
    longitude_deg   double precision not null,
    ground_m        double precision,
    margin_db       double precision,
    provisional     boolean          not null,
    records         text             not null,
    notes           text             not null,
    outcome         text,
    answer          text,
    manner          text,
    reason          text             not null,
    decided_at      timestamptz,
    check ((assessment_id is null) <> (received_cell is null))
);
create index on case_item (case_id);
create index on case_item (cell_id);
create unique index one_open_request on case_item (cell_id) where outcome is null;

create sequence consultation_seq increment 50;
create table consultation (
    id          bigint primary key,
    case_id     bigint      not null references coordination_case,
    licensee_id bigint      not null references licensee,
    asked_at    timestamptz not null,
    reply_by    date        not null,
    replied     boolean     not null,
    unique (case_id, licensee_id)
);
create index on consultation (licensee_id);

create sequence listing_seq increment 50;
create table listing (
    id               bigint primary key,
    version          bigint      not null,
    item_id          bigint      not null references case_item,
    cell_id          bigint references registered_cell,
    answer           text        not null,
    conditions       text        not null,
    comreg_manner    text        not null,
    comreg_actor     text        not null,
    comreg_at        timestamptz not null,
    ofcom_manner     text        not null,
    ofcom_actor      text        not null,
    ofcom_at         timestamptz not null,
    agreed_at        timestamptz not null,
    digest           text        not null,
    in_use_from      date,
    use_due_on       date,
    use_reminded     boolean     not null,
    use_overdue_told boolean     not null,
    voided_at        timestamptz,
    void_reason      text        not null
);
create index on listing (item_id);
create index on listing (cell_id);
create index on listing (digest);
create unique index one_listing_in_force on listing (cell_id) where voided_at is null;

create sequence exchanged_file_seq increment 50;
create table exchanged_file (
    id         bigint primary key,
    keeper     text        not null,
    received   boolean     not null,
    kind       text        not null,
    name       text        not null,
    cases      text        not null,
    notes      text        not null,
    made_actor text        not null,
    made_at    timestamptz not null
);
