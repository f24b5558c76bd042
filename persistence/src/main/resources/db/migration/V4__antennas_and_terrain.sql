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
