package nerode.submission.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import nerode.submission.archive.Entry;
import nerode.submission.archive.Zip;

/** Excel's "Strict Open XML" is an ordinary workbook under other namespaces, which the library does not know. */
final class StrictWorkbook {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    private StrictWorkbook() {}

    /** The workbook itself if it is an ordinary one. */
    static byte[] asOrdinary(byte[] workbook) throws IOException {
        try (Zip zip = Zip.of(workbook)) {
            List<Entry> parts = zip.entries(StandardCharsets.UTF_8).stream()
                    .filter(part -> !part.isFolder())
                    .toList();
            boolean strict = false;
            for (Entry part : parts) {
                strict |= part.name().equals("workbook.xml") && text(part).contains(STRICT);
            }
            if (!strict) {
                return workbook;
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream copy = new ZipOutputStream(bytes)) {
                for (Entry part : parts) {
                    copy.putNextEntry(new ZipEntry(String.join("/", part.path())));
                    copy.write(ordinary(text(part)).getBytes(StandardCharsets.ISO_8859_1));
                }
            }
            return bytes.toByteArray();
        }
    }

    /** Byte for byte. */
    private static String text(Entry part) throws IOException {
        try (InputStream in = part.opener().open()) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Strict also has a type of cell for dates, which it writes as text. */
    private static String ordinary(String xml) {
        return xml.replace(
                        STRICT + "officeDocument/relationships",
                        "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                .replace(STRICT + "spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main")
                .replaceAll("(<(?:\\w+:)?c [^<>]*\\bt=[\"'])d(?=[\"'])", "$1str");
    }
}
