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
    add state text not null default 'APPROVED',
    add proposer text,
    add reason text not null default '',
    add took_effect boolean not null default true;
create unique index dated_rule_set_one_a_day on dated_rule_set (effective_from) where state = 'APPROVED';

create sequence withdrawal_notice_seq increment 50;
create table withdrawal_notice (
    id          bigint primary key,
    country     text        not null,
    last_day    date        not null,
    reason      text        not null,
    given_actor text        not null,
    given_at    timestamptz not null,
    retracted   boolean     not null
);
