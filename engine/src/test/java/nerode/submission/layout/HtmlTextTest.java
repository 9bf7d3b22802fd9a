package nerode.submission.layout;

import static org.assertj.core.api.Assertions.assertThat;

import nerode.submission.intake.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            <p>S -&gt; a<span style="color:red">S</span></p><p>S&nbsp;-&gt; b<br>T</p> ~ S -> aS/S -> b/T
            <p>&lt;S&gt; ::= a</p><p></p><ul><li>x</li></ul>                          ~ <S> ::= a/x
            <p>a<sup>*</sup>b<sup>+</sup>1<sup>2</sup>0 q<sub>1</sub></p>             ~ a* b^+ 1^2 0 q1
            <p>a<s>b</s><span style="text-decoration: line-through">c</span></p>      ~ a
            <pre>a  b&#10;c</pre><script>x</script>                                   ~ a  b/c
            <table><tr><td></td><td><p>a</p></td></tr><tr><td>p</td><td>q</td></tr></table> ~ |  | a |/| p | q |
            <title>Sheet: Lena</title><h1>Sheet: Lena</h1><div><img data-equation-content="a^*"></div> ~ a^*
            """)
    void keepsWhatTheStudentSaw(String html, String lines) {
        assertThat(HtmlText.of(html)).isEqualTo(Content.Text.of(lines.replace('/', '\n')));
    }

    @Test
    void aPictureNeedsATeacher() {
        assertThat(HtmlText.of("<p><img src='dfa.png'>&nbsp;</p>")).isInstanceOf(Content.ForTeacher.class);
    }
}
