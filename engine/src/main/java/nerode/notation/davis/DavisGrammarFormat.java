package nerode.notation.davis;

import java.util.ArrayList;
import java.util.List;
import nerode.contextfree.Grammar;
import nerode.contextfree.Symbols;
import nerode.core.Description;
import nerode.core.IntList;
import nerode.core.Word;
import nerode.notation.data.Value;
import nerode.notation.data.Yaml;
import nerode.notation.file.FileFormat;
import nerode.notation.source.Context;
import nerode.notation.source.Span;
import nerode.notation.token.Words;
import org.jspecify.annotations.Nullable;

/** The simulator's grammars in YAML, such as {@code S: [aSb, '']}. Each character is a symbol. */
public final class DavisGrammarFormat implements FileFormat {
    @Override
    public @Nullable Description read(Span file, Context context) {
        Value root = Yaml.parse(file);
        if (root == null || !isGrammar(root)) {
            return null;
        }
        List<String> variables = List.copyOf(root.members().keySet());
        List<Grammar.Rule> rules = new ArrayList<>();
        for (int left = 0; left < variables.size(); left++) {
            Value alternatives = root.get(variables.get(left));
            for (Value right : alternatives.is(Value.Type.LIST) ? alternatives.items() : List.of(alternatives)) {
                rules.add(new Grammar.Rule(left, form(right.text(), variables, context)));
            }
        }
        return new Grammar(new Symbols(context.alphabet(), variables), 0, rules);
    }

    /** {@code L: [ab]} is rather a regex behind a label, so one rule alone must show that it is one. */
    private static boolean isGrammar(Value root) {
        List<Value> rights = root.members().values().stream()
                .flatMap(value -> value.oneOrMany().stream())
                .toList();
        boolean plain = root.members().keySet().stream().allMatch(key -> key.matches("[A-Z]"))
                && root.members().values().stream().noneMatch(value -> value.is(Value.Type.MAP))
                && rights.stream().allMatch(right -> right.is(Value.Type.SCALAR) || right.is(Value.Type.ABSENT));
        boolean listed = root.members().values().stream().anyMatch(value -> value.is(Value.Type.LIST));
        String variables = String.join("", root.members().keySet());
        boolean telling = root.has("S")
                || rights.stream()
                        .anyMatch(
                                right -> right.text().isEmpty() || right.text().containsAny(variables));
        return plain && listed && telling;
    }

    private static Word form(Span right, List<String> variables, Context context) {
        IntList symbols = new IntList();
        int terminals = 0;
        for (int i = 0; i <= right.length(); i++) {
            int variable = variables.indexOf(String.valueOf(right.at(i)));
            if (variable >= 0 || i == right.length()) {
                Words.read(right.slice(terminals, i), context).stream().forEach(symbols::add);
                terminals = i + 1;
            }
            if (variable >= 0) {
                symbols.add(~variable);
            }
        }
        return symbols.toWord();
    }
}
