package org.borderwave.arrangement;

import jakarta.annotation.PostConstruct;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.borderwave.access.CurrentUser;
import org.borderwave.attachment.AttachmentPanel;
import org.borderwave.attachment.Downloads;
import org.borderwave.discussion.DiscussionPanel;
import org.borderwave.page.FormState;
import org.borderwave.page.Query;
import org.borderwave.page.TableModel;
import org.borderwave.store.Json;
import org.borderwave.store.PageRequest;
import org.jspecify.annotations.Nullable;

/** One version of an arrangement, with the steps that the viewer can take. */
@Named
@ViewScoped
public class ArrangementPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    private ArrangementService arrangements;

    @Inject
    private NegotiationService negotiation;

    @Inject
    private ApprovalService approval;

    @Inject
    private CoverService cover;

    @Inject
    private CurrentUser user;

    private final FormState form = new FormState();
    private final FormState endForm = new FormState();
    private long id;
    private int number;
    private ArrangementView view;
    private AttachmentPanel files;
    private DiscussionPanel discussion;
    private @Nullable Preview preview;
    private TableModel<Preview.Row> previewTable;
    private String reason = "";
    private String endReason = "";

    @PostConstruct
    void load() {
        id = Query.id();
        int wanted = versionIn("version");
        view = wanted == 0 ? arrangements.get(id) : arrangements.version(id, wanted, versionIn("since"));
        number = view.version().number();
        files = new AttachmentPanel(
                file -> then(() -> negotiation.attach(id, view.latest(), file)),
                fileId -> arrangements.file(id, fileId));
        discussion = new DiscussionPanel(text -> then(() -> negotiation.comment(id, text)));
        previewTable = new TableModel<>(
                request -> cover.preview(id, number, request).rows(),
                "cells-under-" + view.row().reference(),
                List.of("Cell", "Covered", "Reason"),
                row -> List.of(Arrays.asList(row.title(), row.covered() ? "yes" : "no", row.reason())));
        VersionState state = view.version().state();
        if (!user.isRegulator() && (state.pending() || state == VersionState.APPROVED)) {
            preview = cover.preview(id, number, PageRequest.firstOf(1));
        }
    }

    public void accept() {
        step(form, "Your acceptance of version " + number + " is recorded.", () -> negotiation.accept(id, number));
    }

    public void approve() {
        step(
                form,
                "Your approval of version " + number + " is recorded.",
                () -> approval.approve(id, number, view.objections()));
    }

    public void sendBack() {
        step(form, "The version is returned to the parties.", () -> approval.sendBack(id, number, reason));
    }

    public void refuse() {
        step(form, "Your refusal is recorded.", () -> approval.refuse(id, number, reason));
    }

    public void withdraw() {
        step(endForm, "Version " + number + " is withdrawn.", () -> negotiation.withdraw(id, number, endReason));
    }

    public void terminate() {
        step(endForm, "The arrangement is terminated.", () -> negotiation.terminate(id, endReason));
    }

    public void withdrawApproval() {
        step(endForm, "Your approval is withdrawn.", () -> approval.withdrawApproval(id, number, endReason));
    }

    public void print() throws IOException {
        Downloads.send(arrangements.printedRecord(id, number));
    }

    /** The areas for the map; empty when there is nothing to draw. */
    public String getAreas() {
        List<Direction> drawn = view.version().terms().directions().stream()
                .filter(it ->
                        !it.area().corners().isEmpty() || !it.area().cells().isEmpty())
                .toList();
        return drawn.isEmpty()
                ? ""
                : Json.write(drawn.stream()
                        .map(it -> Map.of("from", it.from(), "area", it.area()))
                        .toList());
    }

    private void step(FormState state, String success, Runnable action) {
        state.submit(success, () -> then(action));
    }

    private String then(Runnable action) {
        action.run();
        return ArrangementLinks.to(id);
    }

    private static int versionIn(String parameter) {
        Long value = Query.optionalId(parameter);
        return value == null ? 0 : (int) Math.min(value, Integer.MAX_VALUE);
    }

    public FormState getForm() {
        return form;
    }

    public FormState getEndForm() {
        return endForm;
    }

    public ArrangementView getView() {
        return view;
    }

    public AttachmentPanel getFiles() {
        return files;
    }

    public DiscussionPanel getDiscussion() {
        return discussion;
    }

    public @Nullable Preview getPreview() {
        return preview;
    }

    public TableModel<Preview.Row> getPreviewTable() {
        return previewTable;
    }

    public String getReason() {
        return reason;
    }

    public void setReason(String reason) {
        this.reason = reason;
    }

    public String getEndReason() {
        return endReason;
    }

    public void setEndReason(String endReason) {
        this.endReason = endReason;
    }
}
