package org.borderwave.pdf;

/** A value and what it is. */
public record PdfFact(String label, String value) {}
