package org.borderwave.notice;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.borderwave.page.ErrorResponses;
import org.borderwave.page.Query;

/** Marks a notice as read, and goes on to what it tells of. The inbox and e-mails both link here. */
@WebServlet("/notices/open")
public class OpenNoticeServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Inject
    private NoticeService notices;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            long id = Query.idFrom(request.getParameter("id"));
            response.sendRedirect(request.getContextPath() + notices.open(id));
        } catch (RuntimeException e) {
            ErrorResponses.send(e, request, response);
        }
    }
}
