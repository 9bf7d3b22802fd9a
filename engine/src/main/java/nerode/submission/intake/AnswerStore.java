package nerode.submission.intake;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import nerode.core.Message;

/** The answers of a class, at a few bytes of heap for each row of a table: the texts are in a {@link Spool}. */
public final class AnswerStore implements Closeable {
    private static final int HEADER_BYTES = 4 * Integer.BYTES + 1;
    private static final int PLAIN_ROW = -1;
    private static final int FINISHED = 1;
    private static final int IDENTIFIED = 2;

    private final Spool spool = new Spool();

    /** Whatever is more than a row number and a text, without the text. */
    private final List<Answer> details = new ArrayList<>();

    public static Message row(int number) {
        return Message.of("upload.row", number);
    }

    /** Returns the answer's number. They count from 0. */
    int add(int task, Answer answer) throws IOException {
        Attempt attempt = answer.attempt();
        int detail = PLAIN_ROW;
        if (!answer.content().equals(Content.Text.of(answer.text()))
                || !answer.source().equals(row(attempt.order()))) {
            detail = details.size();
            details.add(withText(answer, ""));
        }
        byte[] text = answer.text().getBytes(StandardCharsets.UTF_8);
        return spool.add(ByteBuffer.allocate(HEADER_BYTES + text.length)
                .putInt(task)
                .putInt(detail)
                .put((byte) ((attempt.finished() ? FINISHED : 0) | (attempt.identified() ? IDENTIFIED : 0)))
                .putInt(attempt.minute())
                .putInt(attempt.order())
                .put(text)
                .array());
    }

    /** Appends an answer to the list for its task. */
    public void readInto(List<List<Answer>> byTask, int number) throws IOException {
        ByteBuffer bytes = spool.get(number);
        int task = bytes.getInt();
        int detail = bytes.getInt();
        int flags = bytes.get();
        Attempt attempt =
                new Attempt((flags & FINISHED) != 0, bytes.getInt(), bytes.getInt(), (flags & IDENTIFIED) != 0);
        byte[] rest = new byte[bytes.remaining()];
        bytes.get(rest);
        String text = new String(rest, StandardCharsets.UTF_8);
        byTask.get(task)
                .add(
                        detail == PLAIN_ROW
                                ? new Answer(row(attempt.order()), Content.Text.of(text), attempt)
                                : withText(details.get(detail), text));
    }

    private static Answer withText(Answer answer, String text) {
        return answer.content() instanceof Content.Text old
                ? new Answer(answer.source(), old.with(text), answer.attempt())
                : answer;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
