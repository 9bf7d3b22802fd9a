package nerode.submission.table;

import java.util.regex.Pattern;

/** What a spreadsheet saves in place of a cell that it took for a formula, as it does with {@code -> q0}. */
public final class ErrorValues {
    /** By shape, as every language has its own: #NAME?, #¡VALOR!, #DIV/0!, #Н/Д, #GETTING_DATA, Err:510. */
    private static final Pattern ERROR = Pattern.compile(
            "#[¿¡]?\\p{Lu}[\\p{Lu}/_.0 ]*\\p{Lu}[/0.]*[!?]?|#[\\p{IsHan}\\p{InKatakana}\\p{IsHangul}]+[!?]|(?i:#(name|value|ref|num|null|div/0|error)[!?]|#n/a|#error)"
                    + "|(Err|Error|Erreur|Errore|Erro|Fehler|Fout|Ошибка) ?: ?[57]\\d\\d|#{6,}");

    private static final int LONGEST = 30;

    private ErrorValues() {}

    public static boolean isOne(String cell) {
        return cell.length() <= LONGEST
                && (cell.indexOf('#') >= 0 || cell.indexOf(':') >= 0)
                && ERROR.matcher(cell.strip()).matches();
    }
}
