package org.borderwave.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A cursor over one XML part of a workbook. It reads no more than the part declares, and never holds more than a
 * megabyte of it, which the workbook libraries do not promise.
 */
final class XmlPart {
    private static final int LONGEST_TOKEN_BYTES = 1 << 20;
    private static final int DEEPEST = 64;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XMLStreamReader xml;
    private long bytesLeft;
    private int tokenBytes;
    private int depth;

    XmlPart(InputStream in, long declaredBytes) throws IOException, XMLStreamException {
        bytesLeft = declaredBytes;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Decoded here, because the parser prints its own decoding errors on standard error.
        PushbackInputStream bytes = new PushbackInputStream(new Metered(in), 3);
        byte[] start = bytes.readNBytes(3);
        if (!DecodedText.startsWith(start, 0xEF, 0xBB, 0xBF)) {
            bytes.unread(start);
        }
        boolean wide = DecodedText.startsWith(start, 0xFF, 0xFE) || DecodedText.startsWith(start, 0xFE, 0xFF);
        xml = factory.createXMLStreamReader(
                new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    /** Moves to the next element of this name, at any depth. */
    boolean find(String name) throws XMLStreamException {
        while (xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT && name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    /** Moves to the next child of the element that was current at the given depth. */
    boolean nextChildOf(int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == parentDepth + 1) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty when absent. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    /** The current element's text, cut off at the length a row keeps. */
    String text() throws XMLStreamException {
        String text = "";
        for (int own = depth; depth >= own; ) {
            int event = next();
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() < SheetRow.LONGEST_VALUE) {
                text = text.isEmpty() ? xml.getText() : text + xml.getText();
            }
        }
        return text;
    }

    /** The text of a string item, whose parts may be formatted separately, without its phonetic guide. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextChildOf(own); ) {
            if (text.length() < SheetRow.LONGEST_VALUE) {
                text.append(name().equals("t") ? text() : name().equals("r") && depth < 8 ? richText() : "");
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private int next() throws XMLStreamException {
        tokenBytes = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > DEEPEST) {
            throw new XMLStreamException("Nested too deeply");
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }

    private final class Metered extends FilterInputStream {
        Metered(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            bytesLeft -= Math.max(count, 0);
            tokenBytes += Math.max(count, 0);
            if (bytesLeft < 0 || tokenBytes > LONGEST_TOKEN_BYTES) {
                throw new IOException("The part is longer than it declares, or holds an enormous tag");
            }
            return count;
        }
    }
}
