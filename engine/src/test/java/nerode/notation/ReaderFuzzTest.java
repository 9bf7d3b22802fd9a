package nerode.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.core.Alphabet;
import nerode.core.Description;
import nerode.core.InputException;
import nerode.notation.source.NeedsTeacherException;
import nerode.notation.source.ReadOptions;
import nerode.notation.source.Reading;
import nerode.testing.Mutations;
import org.junit.jupiter.api.Test;

/** Mutates every case of every reader. For a longer run, pass {@code -Drounds=1000000}. */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 8_000);

    @Test
    void anyBytesGiveAReadingOrAClearRefusal() {
        List<List<Cases.Case>> files = Cases.FILES.stream().map(Cases::load).toList();
        Map<String, String> crashes = new TreeMap<>();
        Random random = new Random(8);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Cases.Case> cases = files.get(round % files.size());
            Cases.Case example = cases.get(random.nextInt(cases.size()));
            byte[] bytes = Mutations.of(
                    example.text(), cases.get(random.nextInt(cases.size())).text(), random);
            try {
                read += reads(bytes, example.symbols(), random) ? 1 : 0;
            } catch (RuntimeException e) {
                String place = Arrays.stream(e.getStackTrace())
                        .map(Object::toString)
                        .filter(frame -> frame.contains("nerode"))
                        .limit(3)
                        .toList()
                        .toString();
                crashes.putIfAbsent(e.getClass() + place, new String(bytes, StandardCharsets.UTF_8));
            }
        }
        assertThat(crashes).isEmpty();
        assertThat(read).isGreaterThan(ROUNDS / 20);
    }

    private static boolean reads(byte[] bytes, String symbols, Random random) {
        try {
            String text = DescriptionReader.decode(bytes);
            Alphabet alphabet = switch (random.nextInt(4)) {
                case 0 -> DescriptionReader.symbolsUsed(List.of(text));
                case 1 ->
                    Alphabet.of(Stream.concat(
                                    Stream.of("a", "b"),
                                    random.ints(3, 0, RandomDescriptions.SYMBOLS.size())
                                            .mapToObj(RandomDescriptions.SYMBOLS::get))
                            .distinct()
                            .toList());
                default -> Cases.alphabet(symbols);
            };
            ReadOptions options = ReadOptions.over(alphabet);
            List<Reading> readings = random.nextInt(8) > 0
                    ? DescriptionReader.read(text, options)
                    : DescriptionReader.readAs(Description.Kind.values()[random.nextInt(4)], text, options);
            for (Reading reading : readings) {
                // Writing looks up every index, so it shows that the description is whole.
                assertThat(TextWriter.write(reading.description())).isNotEmpty();
                reading.notes().forEach(Cases::key);
            }
            return true;
        } catch (InputException e) {
            Cases.key(e.reason());
        } catch (NeedsTeacherException e) {
            Cases.key(e.reason());
        }
        return false;
    }
}
