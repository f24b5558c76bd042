package org.borderwave.antenna;

/** The angles within some distance of a middle one. */
record Span(double middleDeg, double halfWidthDeg) {
    double low() {
        return middleDeg - halfWidthDeg;
    }

    double high() {
        return middleDeg + halfWidthDeg;
    }

    /** The greatest size of any angle in an elevation span. */
    double steepest() {
        return Math.min(90, Math.abs(middleDeg) + halfWidthDeg);
    }

    Span shifted(double degrees) {
        return new Span(middleDeg + degrees, halfWidthDeg);
    }

    Span mirrored() {
        return new Span(-middleDeg, halfWidthDeg);
    }
}
