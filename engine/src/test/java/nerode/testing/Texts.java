package nerode.testing;

import java.nio.file.Path;
import nerode.contextfree.Grammar;
import nerode.core.Alphabet;
import nerode.core.Budget;
import nerode.core.Description;
import nerode.core.Word;
import nerode.equivalence.language.Language;
import nerode.exercise.TaskLoader;
import nerode.notation.DescriptionReader;
import nerode.notation.WordReader;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.RegexNotation;
import nerode.sets.syntax.SetDescription;
import nerode.task.Task;

/** Descriptions and tasks from short texts. A semicolon stands for a line break. */
public final class Texts {
    public static final Alphabet AB = Alphabet.ofCharacters("ab");

    private Texts() {}

    public static Description read(String alphabet, String text) {
        ReadOptions options = ReadOptions.over(Alphabet.ofCharacters(alphabet)).with(RegexNotation.POSIX);
        return DescriptionReader.read(lines(text), options).get(0).description();
    }

    public static SetDescription set(String alphabet, String text) {
        ReadOptions options = ReadOptions.over(Alphabet.ofCharacters(alphabet));
        return (SetDescription) DescriptionReader.readAs(Description.Kind.SET, text, options)
                .get(0)
                .description();
    }

    public static Grammar grammar(String alphabet, String text) {
        return (Grammar) read(alphabet, text);
    }

    public static Language language(String alphabet, String text) {
        return Language.of(read(alphabet, text), Budget.standard());
    }

    public static Word word(Alphabet alphabet, String text) {
        return WordReader.read(text, alphabet);
    }

    public static Task task(String yaml) {
        return TaskLoader.parse(Path.of("t.yaml"), yaml);
    }

    public static String lines(String text) {
        return text.replace("; ", "\n");
    }
}
