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
