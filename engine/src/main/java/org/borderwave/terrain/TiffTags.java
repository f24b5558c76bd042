package org.borderwave.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * The first directory of a TIFF or BigTIFF file; later ones hold overviews. An offset beyond the file's end throws
 * IndexOutOfBoundsException.
 */
final class TiffTags {
    private static final int MOST_VALUES = 100_000;
    /** By field type. */
    private static final int[] VALUE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private final ByteBuffer file;
    private final int offsetBytes;
    private final Map<Integer, Integer> entries = new HashMap<>();

    TiffTags(byte[] bytes) throws IOException {
        file = ByteBuffer.wrap(bytes);
        int mark = bytes.length < 8 ? 0 : file.getShort(0);
        file.order(mark == 0x4949 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int version = mark == 0x4949 || mark == 0x4D4D ? file.getShort(2) : 0;
        if (version != 42 && version != 43) {
            throw new IOException("it is not a TIFF file");
        }
        boolean big = version == 43;
        offsetBytes = big ? 8 : 4;
        int directory = offset(offsetBytes);
        int count = big ? offset(directory) : Short.toUnsignedInt(file.getShort(directory));
        for (int i = 0; i < Math.min(count, 1000); i++) {
            int entry = directory + (big ? 8 : 2) + i * (4 + 2 * offsetBytes);
            entries.put(Short.toUnsignedInt(file.getShort(entry)), entry);
        }
    }

    ByteBuffer file() {
        return file;
    }

    boolean has(int tag) {
        return entries.containsKey(tag);
    }

    int whole(int tag, int otherwise) throws IOException {
        double[] values = numbers(tag);
        return values.length == 0 ? otherwise : (int) values[0];
    }

    String text(int tag) throws IOException {
        StringBuilder text = new StringBuilder();
        for (double character : numbers(tag)) {
            text.append((char) character);
        }
        return text.toString().trim();
    }

    /** Empty when the tag is absent. */
    double[] numbers(int tag) throws IOException {
        Integer entry = entries.get(tag);
        if (entry == null) {
            return new double[0];
        }
        int type = file.getShort(entry + 2);
        int count = offset(entry + 4);
        if (type < 1 || type >= VALUE_BYTES.length || count > MOST_VALUES) {
            throw new IOException("its tag " + tag + " is damaged");
        }
        int size = VALUE_BYTES[type];
        int field = entry + 4 + offsetBytes;
        int start = size * count <= offsetBytes ? field : offset(field);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            int at = start + i * size;
            values[i] = switch (type) {
                case 1, 2 -> Byte.toUnsignedInt(file.get(at));
                case 3 -> Short.toUnsignedInt(file.getShort(at));
                case 4 -> (double) Integer.toUnsignedLong(file.getInt(at));
                case 11 -> file.getFloat(at);
                case 12 -> file.getDouble(at);
                case 16 -> (double) file.getLong(at);
                default -> throw new IOException("its tag " + tag + " is damaged");
            };
        }
        return values;
    }

    private int offset(int at) {
        long value = offsetBytes == 8 ? file.getLong(at) : file.getInt(at);
        if (value < 0 || value > file.limit()) {
            throw new IndexOutOfBoundsException();
        }
        return (int) value;
    }
}
