alter table licence
    add cancelled           boolean not null default false,
    add declared_technology text,
    add declared_note       text    not null default '',
    add declared_at         timestamptz,
    add check (valid_from <= valid_to);
create unique index licensee_name on licensee (country, lower(name));

-- One row, which every change to a licensee or a licence locks first.
create table settled_holdings (
    id         bigint primary key,
    holdings   text not null,
    recheck_at timestamptz
);
insert into settled_holdings values (1, '{"blocks": []}', null);

create table account_switch (
    username   text primary key,
    disabled   boolean not null,
    not_before bigint  not null default 0
);

alter table contact_point add erased_at timestamptz;
create index on contact_point (licensee_id);

create sequence outgoing_mail_seq increment 50;
create table outgoing_mail (
    id         bigint primary key,
    notice_id  bigint      not null references notice,
    contact_id bigint references contact_point,
    attempts   integer     not null,
    due_at     timestamptz not null
);
create index on outgoing_mail (due_at);
