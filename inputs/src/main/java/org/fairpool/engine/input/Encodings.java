package org.fairpool.engine.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Turns the bytes of a text file into text, however an editor saved it. */
public final class Encodings {
    private Encodings() {}

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, which is dropped; failing those, Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = marked(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    private static String marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || isUtf32(bytes, ByteOrder.LITTLE_ENDIAN)) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || isUtf32(bytes, ByteOrder.BIG_ENDIAN)) {
            return new String(bytes, Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0 || isUtf8(bytes)) {
            return text;
        }
        int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }

    /** Two characters of any other encoding are hardly ever one code point when read as a whole. */
    private static boolean isUtf32(byte[] bytes, ByteOrder order) {
        IntBuffer units = ByteBuffer.wrap(bytes).order(order).asIntBuffer();
        return bytes.length > 0
                && bytes.length % Integer.BYTES == 0
                && IntStream.range(0, Math.min(units.limit(), 128))
                        .map(units::get)
                        .allMatch(unit -> unit > 0 && unit <= Character.MAX_CODE_POINT);
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether every other byte is mostly zero, as in Latin text in UTF-16. */
    private static boolean mostlyZero(byte[] bytes, int first) {
        int pairs = Math.min(bytes.length, 512) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            zeros += bytes[2 * pair + first] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }
}
