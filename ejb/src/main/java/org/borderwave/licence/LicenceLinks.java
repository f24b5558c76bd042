package org.borderwave.licence;

/** Addresses of the licence pages, for notices, tasks and redirects. */
public final class LicenceLinks {
    private LicenceLinks() {}

    public static String toLicensee(long id) {
        return "/licences/licensee.xhtml?id=" + id;
    }

    public static String toTechnology(long licenceId) {
        return "/licences/technology.xhtml?id=" + licenceId;
    }
}
