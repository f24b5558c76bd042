package org.borderwave.notice;

import java.io.Serializable;
import java.time.Instant;

public record NoticeView(long id, String message, String link, Instant sentAt, boolean unread) implements Serializable {
    static NoticeView of(Notice notice) {
        return new NoticeView(notice.getId(), notice.message(), notice.link(), notice.sentAt(), notice.unread());
    }
}
