package dev.viable.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * The text of a file, with what it takes to write it back as it was. Without a byte-order mark a file is UTF-16 when its
 * zero bytes say so, else UTF-8 when it is valid UTF-8, else Windows-1252 or Latin-1.
 */
public record Decoded(String content, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static Decoded of(byte[] bytes) {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return decode(Arrays.copyOfRange(bytes, mark.length, bytes.length), charset, true);
            }
        }
        return decode(bytes, unmarkedCharset(bytes), false);
    }

    private static Decoded decode(byte[] bytes, Charset likely, boolean marked) {
        for (Charset charset : List.of(likely, WINDOWS_1252)) {
            String content = new String(bytes, charset);
            if (Arrays.equals(content.getBytes(charset), bytes)) {
                return new Decoded(content, charset, marked);
            }
        }
        // Latin-1 gives every byte a character, so nothing is lost.
        return new Decoded(new String(bytes, StandardCharsets.ISO_8859_1), StandardCharsets.ISO_8859_1, marked);
    }

    private static Charset unmarkedCharset(byte[] bytes) {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 4096);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= sample) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Another text in this file's encoding; fails rather than lose a character that the encoding lacks. */
    public byte[] encode(String text) throws CharacterCodingException {
        ByteBuffer body = charset.newEncoder().encode(java.nio.CharBuffer.wrap(text));
        Charset ofMark = MARKED.contains(charset) ? charset : StandardCharsets.UTF_8;
        byte[] mark = byteOrderMark ? MARK.getBytes(ofMark) : new byte[0];
        return ByteBuffer.allocate(mark.length + body.remaining())
                .put(mark)
                .put(body)
                .array();
    }
}
