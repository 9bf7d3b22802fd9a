@import java.util.List
@param List<CommentHtml.Paragraph> paragraphs
@for(var paragraph : paragraphs)<p><strong>${paragraph.heading()}</strong>@for(var line : paragraph.lines())<br>@if(line.startsWith(" "))<code>${line.replace(' ', '\u00A0')}</code>@else${line}@endif@endfor</p>@endfor
