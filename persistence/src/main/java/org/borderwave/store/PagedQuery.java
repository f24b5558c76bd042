package org.borderwave.store;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds a searchable, sortable list. Clauses come from code alone; what users type is only ever a parameter. */
public final class PagedQuery<E> {
    private final EntityManager em;
    private final Class<E> type;
    private final String alias;
    private final String joins;
    private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
    private final List<Object> arguments = new ArrayList<>();
    private final Map<String, String> sortable = new HashMap<>();
    private List<String> searchable = List.of();

    PagedQuery(EntityManager em, Class<E> type, String alias, String joins) {
        this.em = em;
        this.type = type;
        this.alias = alias;
        this.joins = joins;
    }

    public PagedQuery<E> where(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    /** Each "?" stands for the value. A null value leaves the condition out. */
    public PagedQuery<E> where(String condition, @Nullable Object value) {
        if (value == null) {
            return this;
        }
        arguments.add(value);
        return where(condition.replace("?", "?" + arguments.size()));
    }

    public PagedQuery<E> searching(String... paths) {
        searchable = Arrays.asList(paths);
        return this;
    }

    public PagedQuery<E> sorting(String key, String path) {
        sortable.put(key, path);
        return this;
    }

    public Page<E> fetch(PageRequest request, String defaultOrder) {
        String from = from(request);
        List<E> items = bind(em.createQuery("select " + alias + from + order(request, defaultOrder), type))
                .setFirstResult(request.first())
                .setMaxResults(request.size())
                .getResultList();
        long total = bind(em.createQuery("select count(*)" + from.replace("join fetch", "join"), Long.class))
                .getSingleResult();
        return new Page<>(items, total);
    }

    /** A few columns of the whole list, searched and sorted as requested but not paged. */
    public <T> List<T> selectAll(String columns, Class<T> rowType, PageRequest request, String defaultOrder) {
        String from = from(request).replace("join fetch", "join");
        return bind(em.createQuery("select " + columns + from + order(request, defaultOrder), rowType))
                .getResultList();
    }

    private String from(PageRequest request) {
        if (!request.search().isEmpty() && !searchable.isEmpty()) {
            where(
                    searchable.stream()
                            .map(path -> "lower(" + path + ") like ? escape '!'")
                            .collect(Collectors.joining(" or ")),
                    "%" + request.search().toLowerCase(Locale.ROOT).replaceAll("[!%_]", "!$0") + "%");
        }
        return " from " + type.getSimpleName() + " " + alias + " " + joins + " where "
                + String.join(" and ", conditions);
    }

    private String order(PageRequest request, String defaultOrder) {
        String path = sortable.get(request.sortKey());
        String chosenOrder = path == null ? "" : path + (request.descending() ? " desc" : " asc") + " nulls last, ";
        return " order by " + chosenOrder + defaultOrder + ", " + alias + ".id";
    }

    private <T> TypedQuery<T> bind(TypedQuery<T> query) {
        for (int i = 0; i < arguments.size(); i++) {
            query.setParameter(i + 1, arguments.get(i));
        }
        return query;
    }
}
