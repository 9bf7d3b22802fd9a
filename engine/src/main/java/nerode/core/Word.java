package nerode.core;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of symbols, each an index into an alphabet. Words order by length, then by symbol. */
public final class Word implements Comparable<Word> {
    public static final Word EMPTY = new Word(new int[0]);

    private final int[] symbols;

    private Word(int[] symbols) {
        this.symbols = symbols;
    }

    public static Word of(int... symbols) {
        return new Word(symbols.clone());
    }

    public int length() {
        return symbols.length;
    }

    public boolean isEmpty() {
        return symbols.length == 0;
    }

    public int at(int index) {
        return symbols[index];
    }

    public Word slice(int from, int to) {
        return new Word(Arrays.copyOfRange(symbols, from, to));
    }

    public Word suffix(int from) {
        return slice(from, symbols.length);
    }

    public Word concat(Word other) {
        int[] joined = Arrays.copyOf(symbols, symbols.length + other.symbols.length);
        System.arraycopy(other.symbols, 0, joined, symbols.length, other.symbols.length);
        return new Word(joined);
    }

    public Word repeat(int times) {
        int[] copies = new int[symbols.length * times];
        Arrays.setAll(copies, i -> symbols[i % symbols.length]);
        return new Word(copies);
    }

    public Word append(int symbol) {
        int[] longer = Arrays.copyOf(symbols, symbols.length + 1);
        longer[symbols.length] = symbol;
        return new Word(longer);
    }

    /** This word with the symbols from {@code from} up to {@code to} replaced. */
    public Word replace(int from, int to, Word replacement) {
        int[] result = Arrays.copyOf(symbols, symbols.length - (to - from) + replacement.length());
        System.arraycopy(replacement.symbols, 0, result, from, replacement.length());
        System.arraycopy(symbols, to, result, from + replacement.length(), symbols.length - to);
        return new Word(result);
    }

    public Word reverse() {
        int[] reversed = new int[symbols.length];
        Arrays.setAll(reversed, i -> symbols[symbols.length - 1 - i]);
        return new Word(reversed);
    }

    public Word map(IntUnaryOperator mapping) {
        int[] mapped = new int[symbols.length];
        Arrays.setAll(mapped, i -> mapping.applyAsInt(symbols[i]));
        return new Word(mapped);
    }

    public boolean occursAt(int index, Word part) {
        int end = index + part.length();
        return end <= symbols.length && Arrays.equals(symbols, index, end, part.symbols, 0, part.length());
    }

    public boolean startsWith(Word prefix) {
        return occursAt(0, prefix);
    }

    public IntStream stream() {
        return Arrays.stream(symbols);
    }

    public int[] toArray() {
        return symbols.clone();
    }

    @Override
    public int compareTo(Word other) {
        int byLength = Integer.compare(symbols.length, other.symbols.length);
        return byLength != 0 ? byLength : Arrays.compare(symbols, other.symbols);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word word && Arrays.equals(symbols, word.symbols);
    }

    @Override
    public int hashCode() {
        // Arrays.hashCode's factor of 31 collides badly on sets of small state numbers.
        int hash = symbols.length;
        for (int symbol : symbols) {
            hash = Integer.rotateLeft(hash, 7) * 0x9E3779B1 + symbol;
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(symbols);
    }
}
