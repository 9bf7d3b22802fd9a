@import nerode.core.Keywords
@param HtmlReport.StudentPage page
!{var say = page.say(); var student = page.student(); var answers = student.answers();}
<!DOCTYPE html>
<html lang="${say.lang().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${say.of("html.student-title", student.student().name())}</title>
<style>$unsafe{Templates.PAGE_CSS}$unsafe{Templates.STATEMENT_CSS}$unsafe{Templates.ANSWER_CSS}</style>
</head>
<body class="student">
<header>
<p class="kicker">${say.of("html.results")}</p>
<h1>${student.student().name()}</h1>
@if(student.openAnswers() == 0)
<p class="total">${say.score(student.pointsSoFar(), student.maxTotal())}</p>
@else
<p class="total">${say.of("html.total-open", say.number(student.pointsSoFar()), say.number(student.maxTotal()), student.openAnswers())}</p>
@endif
</header>
<main>
@if(answers.size() > 1)
<nav class="card">
<table class="list">
<thead><tr><th scope="col">${say.of("html.task")}</th><th scope="col">${say.of("html.verdict")}</th><th scope="col" class="number">${say.of("html.points")}</th></tr></thead>
<tbody>
@for(int i = 0; i < answers.size(); i++)
!{var assessment = answers.get(i).assessment();}
<tr><td><a href="#${Overview.anchor(i)}">@template.taskName(say, assessment.task())</a></td><td><span class="mark ${Keywords.of(assessment.verdict())}">${Wording.sign(assessment.verdict())} ${say.verdict(assessment)}</span></td><td class="number">${assessment.points() == null ? "?" : say.number(assessment.points())} / ${say.number(assessment.task().points())}</td></tr>
@endfor
</tbody>
</table>
</nav>
@endif
@for(int i = 0; i < answers.size(); i++)
!{var answer = answers.get(i); var task = answer.assessment().task();}
<section class="card" id="${Overview.anchor(i)}">
<h2>@template.taskName(say, task)</h2>
@template.statement(say, task)
$unsafe{page.fragment(answer)}
@if(answer.overridden())
<p class="fine">${say.of("html.overridden")}</p>
@endif
@if(answer.source() != null)
<p class="fine">${say.of("html.source", answer.source())}</p>
@endif
</section>
@endfor
</main>
</body>
</html>
