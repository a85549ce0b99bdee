package dev.facegraph.sheet.panel;

/** Ends an analysis. The message says why the part is no sheet. It is common, so it carries no stack trace. */
public final class NotSheetException extends Exception {
    private static final long serialVersionUID = 1;

    public NotSheetException(String reason) {
        super(reason, null, false, false);
    }
}
