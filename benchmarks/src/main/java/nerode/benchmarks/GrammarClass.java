package nerode.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Grades the model-written grammars and PDAs of the engine's tests as one class, with each jar that is named, and gives the
 * CPU time. Run it from the project's root.
 */
public final class GrammarClass {
    private static final Path SOLUTIONS = Path.of("engine/src/test/resources/nerode/equivalence");
    private static final Pattern VERDICT = Pattern.compile("\"verdict\":\"(\\w+)\".*?\"evidence\":\"?(\\w+)");
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

    /** One solution in so many is also handed in without its last alternative or move, which mostly makes it wrong. */
    private static final int SLIP_EVERY = 4;

    private GrammarClass() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String name : List.of("solutions", "held-out")) {
            Path folder = Files.createDirectories(Path.of("benchmarks/target/grammar-class", name));
            write(Files.readAllLines(SOLUTIONS.resolve(name + ".txt")), folder);
            for (int i = 0; i < args.length; i++) {
                Path out = folder.resolve("out" + i);
                double seconds = grade(args[i], folder, out);
                System.out.printf(Locale.ROOT, "%s, %s: %.1f s of CPU; %s%n", name, args[i], seconds, verdicts(out));
            }
        }
    }

    /** The first solution to each exercise is its reference. */
    private static void write(List<String> lines, Path folder) throws IOException {
        Path tasks = Files.createDirectories(folder.resolve("tasks"));
        List<String> rows = new ArrayList<>(List.of("student,task,answer"));
        String alphabet = "";
        int task = 0;
        int student = 0;
        int answers = 0;
        for (String line : lines) {
            if (line.startsWith("= ")) {
                alphabet = line.substring(line.lastIndexOf(": ") + 2);
                task++;
                student = 0;
            } else if (!line.isBlank() && !line.startsWith("#")) {
                if (student == 0) {
                    Files.writeString(tasks.resolve("q" + task + ".yaml"), task(alphabet, line));
                } else {
                    rows.add(row("right" + student, task, line));
                    int last = Math.max(line.lastIndexOf(" | "), line.lastIndexOf("; "));
                    if (answers++ % SLIP_EVERY == 0 && last > 0) {
                        rows.add(row("slip" + student, task, line.substring(0, last)));
                    }
                }
                student++;
            }
        }
        Files.write(folder.resolve("answers.csv"), rows);
    }

    private static String task(String alphabet, String reference) {
        String symbols = alphabet.chars().mapToObj(c -> "\"" + (char) c + "\"").collect(Collectors.joining(", "));
        return "alphabet: [" + symbols + "]\nreference:\n  " + (reference.startsWith("start:") ? "pda" : "grammar")
                + ": |\n" + reference.replace("; ", "\n").indent(4);
    }

    private static String row(String student, int task, String answer) {
        return student + ",q" + task + ",\"" + answer.replace("\"", "\"\"").replace("; ", "\n") + "\"";
    }

    /** The shell's {@code times} gives the user and system time of what it has run. */
    private static double grade(String jar, Path folder, Path out) throws IOException, InterruptedException {
        String script =
                "java -jar \"$1\" grade \"$2/tasks\" \"$2/answers.csv\" --out \"$3\" --format jsonl >/dev/null && times";
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script, "sh", jar, folder.toString(), out.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String times = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Timed.agree(process.waitFor(), 0, jar);
        return MINUTES_AND_SECONDS
                .matcher(times)
                .results()
                .mapToDouble(time -> 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2)))
                .sum();
    }

    private static Map<String, Integer> verdicts(Path out) throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        for (String line : Files.readAllLines(out.resolve("results.jsonl"))) {
            Matcher found = VERDICT.matcher(line);
            if (found.find() && !found.group(1).equals("missing")) {
                String kind = line.contains("\"student\":\"slip") ? "slip " : "";
                counts.merge(kind + found.group(1) + " " + found.group(2), 1, Integer::sum);
            }
        }
        return counts;
    }
}
