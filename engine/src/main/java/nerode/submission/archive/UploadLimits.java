package nerode.submission.archive;

/** The limits on an upload. docs/limits.md lists them. */
public final class UploadLimits {
    public static final int ENTRIES = 100_000;
    public static final long BYTES = 4L << 30;
    public static final int FILES_OF_STUDENT = 1000;
    public static final int BYTES_OF_STUDENT = 64 << 20;

    /** A zip in a zip in a zip, not counting the class's own. */
    public static final int ZIP_DEPTH = 3;

    static final int FOLDER_DEPTH = 32;
    public static final int NAME_LENGTH = 255;
    public static final int WORKBOOK_BYTES = 256 << 20;

    private UploadLimits() {}
}
