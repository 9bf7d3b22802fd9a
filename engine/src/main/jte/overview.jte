@import nerode.result.Verdict
@param Overview page
!{var say = page.say();}
<!DOCTYPE html>
<html lang="${say.lang().code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="$unsafe{Templates.policy()}">
<title>${say.of("html.overview")}</title>
<style>$unsafe{Templates.PAGE_CSS}$unsafe{Templates.STATEMENT_CSS}$unsafe{Templates.ANSWER_CSS}$unsafe{Templates.OVERVIEW_CSS}</style>
</head>
<body>
<header>
<p class="kicker">${say.of("html.for-teachers")}</p>
<h1>${say.of("html.overview")}</h1>
<dl class="figures">
<div><dt>${say.of("html.students")}</dt><dd>${page.rows().size()}</dd></div>
<div><dt>${say.of("html.handed-in")}</dt><dd>${page.handedIn()}</dd></div>
<div><dt>${say.of(Verdict.CORRECT)}</dt><dd>${page.count(Verdict.CORRECT)}@if(page.bounded() > 0) <small>${say.of("html.of-them-bounded", page.bounded())}</small>@endif</dd></div>
<div><dt>${say.of("html.mean-total")}</dt><dd>${page.totals().mean()} <small>/ ${page.totals().most()}</small></dd></div>
</dl>
</header>
<main>
@if(page.needsAttention())
@template.attention(page)
@else
<p class="card calm" id="attention">✓ ${say.of("html.no-attention")}</p>
@endif
@template.marks(page)
<section class="card" id="tasks">
<h2>${say.of("html.tasks")}</h2>
<div class="charts">
<table class="list">
<thead><tr><th scope="col">${say.of("html.task")}</th><th scope="col" colspan="2">${say.of(Verdict.CORRECT)}</th><th scope="col" class="number">${say.of("html.mean")}</th></tr></thead>
<tbody>
@for(var task : page.sections())
<tr><td><a href="#${task.anchor()}">@template.taskName(say, task.task())</a></td><td class="share">@template.bar(task.bar(Verdict.CORRECT))</td><td class="number">${task.count(Verdict.CORRECT)}</td><td class="number">${task.scores().mean()} / ${task.scores().most()}</td></tr>
@endfor
</tbody>
</table>
<div>
@template.bars(say.of("html.totals"), page.totals().bars())
@if(page.unseen(Verdict.UNDECIDED) > 0)
<p class="fine">${say.of("html.totals-open")}</p>
@endif
</div>
</div>
</section>
@for(var task : page.sections())
@template.task(say, task)
@endfor
@if(!page.notices(false).isEmpty())
<section class="card" id="upload">
<h2>${say.of("html.upload")}</h2>
@for(var notices : page.notices(false))
@template.notices(say, notices)
@endfor
</section>
@endif
</main>
<script>$unsafe{Templates.OVERVIEW_SCRIPT}</script>
</body>
</html>
