create sequence attachment_seq increment 50;
create table attachment (
    id           bigint primary key,
    subject      text        not null,
    name         text        not null,
    type         text        not null,
    size_bytes   integer     not null,
    digest       text        not null,
    organisation text        not null,
    made_actor   text        not null,
    made_at      timestamptz not null
);
create index on attachment (subject);

create table attachment_content (
    id    bigint primary key references attachment deferrable initially deferred,
    bytes bytea not null
);

create sequence discussion_comment_seq increment 50;
create table discussion_comment (
    id           bigint primary key,
    subject      text        not null,
    country      text        not null,
    licensee_id  bigint references licensee,
    organisation text        not null,
    made_actor   text        not null,
    made_at      timestamptz not null,
    body         text        not null
);
create index on discussion_comment (subject, made_at);

create sequence arrangement_number;
create sequence arrangement_seq increment 50;
create table arrangement (
    id        bigint primary key,
    reference text not null unique,
    title     text not null,
    stage     text not null,
    ending    text not null,
    effect    text not null,
    warned_of date
);

create table arrangement_party (
    arrangement_id bigint not null references arrangement,
    licensee_id    bigint not null references licensee,
    primary key (arrangement_id, licensee_id)
);
create index on arrangement_party (licensee_id);

create sequence arrangement_version_seq increment 50;
create table arrangement_version (
    id             bigint primary key,
    arrangement_id bigint  not null references arrangement,
    number         integer not null,
    terms          text    not null,
    attachment_ids text    not null,
    state          text    not null,
    submitted      boolean not null,
    unique (arrangement_id, number)
);

create sequence version_signature_seq increment 50;
create table version_signature (
    id           bigint primary key,
    version_id   bigint      not null references arrangement_version,
    act          text        not null,
    country      text        not null,
    licensee_id  bigint references licensee,
    organisation text        not null,
    made_actor   text        not null,
    made_at      timestamptz not null,
    reason       text        not null
);
create index on version_signature (version_id);

create sequence third_party_seq increment 50;
create table third_party (
    id             bigint primary key,
    version_id     bigint      not null references arrangement_version,
    licensee_id    bigint      not null references licensee,
    spectrum       text        not null,
    notified_at    timestamptz not null,
    objection      text        not null,
    objected_actor text,
    objected_at    timestamptz,
    unique (version_id, licensee_id)
);
create index on third_party (licensee_id);
