package nerode.feedback.naming;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import nerode.core.Word;
import nerode.sets.syntax.Condition;

/**
 * A weighted sum of some numbers, compared with a constant.
 *
 * @param modulus 0, or what the sum is taken modulo
 */
record Atom(Word weights, Condition.Relation relation, int constant, int modulus) {
    static int sum(Word weights, int[] tuple) {
        int sum = 0;
        for (int i = 0; i < tuple.length; i++) {
            sum += weights.at(i) * tuple[i];
        }
        return sum;
    }

    boolean holds(int[] tuple) {
        int sum = modulus > 0 ? Math.floorMod(sum(weights, tuple), modulus) : sum(weights, tuple);
        return switch (relation) {
            case EQUAL -> sum == constant;
            case AT_LEAST -> sum >= constant;
            case AT_MOST -> sum <= constant;
            default -> sum != constant;
        };
    }

    /** Whether this gives one number as multiples of others plus a constant, with no minus. */
    boolean defines(int index) {
        int sign = weights.at(index);
        return relation == Condition.Relation.EQUAL
                && modulus == 0
                && Math.abs(sign) == 1
                && sign * constant >= 0
                && IntStream.range(0, weights.length()).allMatch(i -> i == index || sign * weights.at(i) <= 0);
    }

    /** What the number that this {@link #defines} is equal to. */
    String definition(int index, List<String> names) {
        int sign = weights.at(index);
        return side(-sign, sign * constant, names);
    }

    /** In set notation, with no minus but in a remainder. */
    String text(List<String> names) {
        String added = side(1, 0, names);
        String taken = side(-1, 0, names);
        if (modulus > 0) {
            String sum = taken.equals("0") ? added : added + " - " + taken.replace('+', '-');
            return (sum.contains(" ") ? "(" + sum + ")" : sum) + " mod " + modulus + " = " + constant;
        }
        boolean twoSides = !taken.equals("0");
        if (twoSides && relation == Condition.Relation.AT_LEAST && constant == 1) {
            return added + " > " + taken;
        }
        if (twoSides && relation == Condition.Relation.AT_MOST && constant == -1) {
            return added + " < " + taken;
        }
        String sign = switch (relation) {
            case EQUAL -> " = ";
            case AT_LEAST -> " ≥ ";
            case AT_MOST -> " ≤ ";
            default -> " ≠ ";
        };
        return side(1, -constant, names) + sign + side(-1, constant, names);
    }

    /** The multiples whose weights have a sign, and a constant if it is positive. */
    private String side(int sign, int plus, List<String> names) {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        for (int i = 0; i < weights.length(); i++) {
            int weight = sign * weights.at(i);
            if (weight > 0) {
                sum.add(weight == 1 ? names.get(i) : weight + names.get(i));
            }
        }
        return (plus > 0 ? sum.add(String.valueOf(plus)) : sum).toString();
    }
}
