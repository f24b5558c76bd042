package org.borderwave.analysis;

import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.borderwave.page.ErrorResponses;
import org.borderwave.page.Query;
import org.borderwave.pdf.PdfReport;

/** The PDF calculation report of "?cell=", or of "?case=" with an optional "item=". */
@WebServlet("/calculation-report")
public class CalculationReportServlet extends HttpServlet {
    private static final long serialVersionUID = 1;

    @Inject
    private AnalysisService analysis;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String item = request.getParameter("item");
        ReportFile report;
        try {
            report = request.getParameter("case") != null
                    ? analysis.reportOfCaseCell(
                            Query.idFrom(request.getParameter("case")), item == null ? null : Query.idFrom(item))
                    : analysis.reportOfCell(Query.idFrom(request.getParameter("cell")));
        } catch (RuntimeException e) {
            ErrorResponses.send(e, request, response);
            return;
        }
        response.setContentType(PdfReport.MEDIA_TYPE);
        response.setHeader("Content-Disposition", "attachment; filename=\"" + report.name() + "\"");
        response.setHeader("Cache-Control", "no-store");
        response.setContentLength(report.content().length);
        response.getOutputStream().write(report.content());
    }
}
