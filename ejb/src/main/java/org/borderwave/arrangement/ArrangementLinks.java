package org.borderwave.arrangement;

/** Addresses of the arrangements' pages. */
public final class ArrangementLinks {
    public static final String LIST = "/arrangements/index.xhtml";

    private ArrangementLinks() {}

    public static String to(long id) {
        return "/arrangements/view.xhtml?id=" + id;
    }

    public static String toNotice(long id) {
        return "/arrangements/notice.xhtml?id=" + id;
    }
}
