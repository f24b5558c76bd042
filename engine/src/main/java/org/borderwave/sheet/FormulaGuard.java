package org.borderwave.sheet;

/** The apostrophe that keeps a spreadsheet from running a CSV field as a formula. */
final class FormulaGuard {
    private FormulaGuard() {}

    static String add(String text) {
        return risky(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && risky(text) ? text.substring(1) : text;
    }

    // Looking past apostrophes guards text that is already guarded, so removing one always restores the original.
    private static boolean risky(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\'' && c > ' ' && !Character.isSpaceChar(c)) {
                return "=+-@＝＋－＠".indexOf(c) >= 0;
            }
        }
        return false;
    }
}
