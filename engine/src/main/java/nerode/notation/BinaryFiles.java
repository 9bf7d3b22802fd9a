package nerode.notation;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import nerode.core.Message;
import nerode.notation.source.NeedsTeacherException;

/** Recognises files that hold no text: those that a person can still read, and the rest. */
final class BinaryFiles {
    private static final int SNIFFED = 4096;

    private BinaryFiles() {}

    /** Throws if the bytes are a document or a picture. */
    static void refuseDocument(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\u0003\u0004")) {
            String whole = new String(bytes, StandardCharsets.ISO_8859_1);
            boolean office = whole.contains("[Content_Types].xml")
                    || whole.contains("opendocument")
                    || whole.contains(".iwa")
                    || whole.contains("word/");
            throw new NeedsTeacherException(
                    Message.of(office ? "notation.teacher.document" : "notation.teacher.archive"));
        }
        if (startsWithAny(head, "\u00D0\u00CF\u0011\u00E0")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.document"));
        }
        if (startsWithAny(head, "Rar!\u001A", "7z\u00BC\u00AF", "\u001F\u008B")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.archive"));
        }
        boolean container = head.startsWith("ftyp", 4) && head.charAt(0) == 0;
        boolean bitmap = head.startsWith("BM") && head.startsWith("\0\0\0\0", 6);
        boolean webp = head.startsWith("RIFF") && head.startsWith("WEBP", 8);
        if (container
                || bitmap
                || webp
                || startsWithAny(head, "\u0089PNG", "\u00FF\u00D8\u00FF", "GIF87a", "GIF89a", "II*\0", "MM\0*")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.picture"));
        }
        refuseDocument(head);
    }

    /** Throws if the text is the source of a document or a picture. */
    static void refuseDocument(String text) {
        String head = text.substring(0, Math.min(text.length(), SNIFFED)).stripLeading();
        if (startsWithAny(head, "%PDF-", "%!PS")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.pdf"));
        }
        if (head.startsWith("{\\rtf")) {
            throw new NeedsTeacherException(Message.of("notation.teacher.document"));
        }
        if (head.startsWith("<") && !head.contains("::=") && !head.contains("<structure")) {
            String lower = head.toLowerCase(Locale.ROOT);
            if (lower.contains("<svg ") || lower.contains("<mxfile") || lower.contains("<mxgraphmodel")) {
                throw new NeedsTeacherException(Message.of("notation.teacher.picture"));
            }
            if (lower.contains("<!doctype html")
                    || lower.contains("<html ")
                    || (lower.startsWith("<html>") && text.contains("</"))
                    || lower.contains("<w:worddocument")) {
                throw new NeedsTeacherException(Message.of("notation.teacher.document"));
            }
        }
    }

    private static boolean startsWithAny(String head, String... marks) {
        for (String mark : marks) {
            if (head.startsWith(mark)) {
                return true;
            }
        }
        return false;
    }
}
