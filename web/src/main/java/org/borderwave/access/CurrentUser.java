package org.borderwave.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.borderwave.notice.NoticeService;
import org.jspecify.annotations.Nullable;

/** The signed-in user, for pages. Asking for it refuses a login that acts for no one organisation. */
@Named("user")
@RequestScoped
public class CurrentUser {
    @Inject
    private CallerService callers;

    @Inject
    private NoticeService notices;

    private @Nullable Caller caller;
    private @Nullable Long unread;

    public Caller getCaller() {
        if (caller == null) {
            caller = callers.whoAmI();
        }
        return caller;
    }

    public boolean isRegulator() {
        return getCaller().regulator();
    }

    public long getUnread() {
        if (unread == null) {
            unread = notices.countUnread();
        }
        return unread;
    }
}
