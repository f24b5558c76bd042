-- The MoU gives neither the PCI figures nor the periods, so the first rule set has defaults that nobody has confirmed.
alter table dated_rule_set
    add pci_rules text not null default
        '{"irishSets": ["A", "B", "F"], "borderLevelDbuvM": 41, "reuseKm": 30, "neighbourKm": 10}',
    add periods text not null default
        '{"askForDataDays": 30, "answerDays": 45, "afterReminderDays": 20, "bringIntoUseDays": 180,
          "afterUseReminderDays": 30}',
    add pci_confirmation_ireland boolean not null default false,
    add pci_confirmation_kingdom boolean not null default false,
    add periods_confirmation_ireland boolean not null default false,
    add periods_confirmation_kingdom boolean not null default false,
    add version bigint not null default 0,
    add state text not null default 'APPROVED',
    add proposer text,
    add reason text not null default '',
    add took_effect boolean not null default true;
create unique index dated_rule_set_one_a_day on dated_rule_set (effective_from) where state = 'APPROVED';

create table rule_impact (
    rule_set_id  bigint primary key references dated_rule_set,
    last_cell_id bigint      not null,
    cells        bigint      not null,
    tallies      text        not null,
    started_at   timestamptz not null,
    finished     boolean     not null
);

create sequence withdrawal_notice_seq increment 50;
create table withdrawal_notice (
    id          bigint primary key,
    country     text        not null,
    last_day    date        not null,
    reason      text        not null,
    given_actor text        not null,
    given_at    timestamptz not null,
    retracted   boolean     not null,
    took_effect boolean     not null
);

create sequence interference_number;
create sequence interference_report_seq increment 50;
create table interference_report (
    id              bigint primary key,
    reference       text             not null unique,
    reporter_id     bigint           not null references licensee,
    reported_at     timestamptz      not null,
    summary         text             not null,
    description     text             not null,
    place           text             not null,
    latitude_deg    double precision not null,
    longitude_deg   double precision not null,
    first_seen      timestamptz      not null,
    last_seen       timestamptz,
    centre_mhz      double precision not null,
    bandwidth_mhz   double precision not null,
    measurements    text             not null,
    state           text             not null,
    resolution      text             not null,
    resolution_by   text             not null,
    resolution_side text,
    comreg_asked    boolean          not null,
    ofcom_asked     boolean          not null
);
create index on interference_report (reporter_id, state);
create index on interference_report (reported_at);

create table interference_addressee (
    report_id   bigint not null references interference_report,
    licensee_id bigint not null references licensee,
    primary key (report_id, licensee_id)
);
create index on interference_addressee (licensee_id);
