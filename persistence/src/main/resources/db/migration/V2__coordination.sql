create sequence case_number;
create sequence coordination_case_seq increment 50;
create table coordination_case (
    id              bigint primary key,
    version         bigint      not null,
    reference       text        not null unique,
    cell_id         bigint      not null references registered_cell,
    assessment_id   bigint      not null references stored_assessment,
    state           text        not null,
    note            text        not null,
    reason          text        not null,
    requested_actor text        not null,
    requested_at    timestamptz not null,
    sent_actor      text,
    sent_at         timestamptz,
    closed_actor    text,
    closed_at       timestamptz
);
create index on coordination_case (cell_id);
create unique index one_open_case on coordination_case (cell_id) where closed_at is null;

create sequence listing_seq increment 50;
create table listing (
    id           bigint primary key,
    version      bigint      not null,
    case_id      bigint      not null unique references coordination_case,
    cell_id      bigint      not null references registered_cell,
    comreg_actor text        not null,
    comreg_at    timestamptz not null,
    ofcom_actor  text        not null,
    ofcom_at     timestamptz not null,
    voided_at    timestamptz,
    void_reason  text        not null
);
create index on listing (cell_id);
create unique index one_listing_in_force on listing (cell_id) where voided_at is null;
