@import nerode.core.Keywords
@import nerode.result.Verdict
@param Overview page
!{var say = page.say(); var tasks = page.tasks();}
<section class="card" id="students">
<h2>${say.of("html.students")}</h2>
<div class="filters" id="filters" hidden>
<label>${say.of("html.filter.name")} <input type="search" id="filter-name"></label>
<label>${say.of("html.verdict")} <select id="filter-verdict"><option value="">${say.of("html.filter.any")}</option>@for(var verdict : Verdict.values())<option value="${Keywords.of(verdict)}">${say.of(verdict)}</option>@endfor<option value="bounded">${say.of("html.verdict.bounded")}</option></select></label>
<label>${say.of("html.task")} <select id="filter-task"><option value="">${say.of("html.filter.any")}</option>@for(int i = 0; i < tasks.size(); i++)<option value="${i + 1}">${tasks.get(i).task().id()}</option>@endfor</select></label>
<p role="status"><span id="shown">${page.rows().size()}</span> ${say.of("html.filter.of", page.rows().size())}</p>
</div>
<div class="sheet" tabindex="0">
<table id="marks">
<thead><tr><th scope="col" aria-sort="ascending"><button type="button">${say.of("html.student")}</button></th>@for(var task : tasks)<th scope="col" title="${task.task().title()}"><button type="button">${task.task().id()}<small>${task.scores().most()}</small></button></th>@endfor<th scope="col"><button type="button">${say.of("html.total")}<small>${page.totals().most()}</small></button></th></tr></thead>
<tbody>
@for(var row : page.rows())
<tr><th scope="row"><a href="${row.student().href()}">${row.student().name()}</a></th>@for(int i = 0; i < tasks.size(); i++)!{var cell = row.cells().get(i);}<td class="${cell.classes()}" data-points="${cell.points() == null ? "-1" : cell.points().toPlainString()}"><a href="${row.student().href()}#${tasks.get(i).anchor()}" title="${say.verdict(cell.verdict(), cell.bounded())}">${cell.text(say)}</a></td>@endfor<td class="sum" data-points="${row.points().toPlainString()}">${row.total(say)}</td></tr>
@endfor
</tbody>
</table>
</div>
@for(var block : page.paperBlocks())
@template.paperMarks(page, block)
@endfor
<p class="legend">@for(var verdict : Verdict.values())<span class="mark ${Keywords.of(verdict)}">${Wording.sign(verdict)} ${say.of(verdict)}</span> @endfor<span class="mark correct">(✓) ${say.verdict(Verdict.CORRECT, true)}</span> <span class="mark">✎ ${say.of("html.legend.overridden")}</span> <span class="mark">≥ ${say.of("html.legend.open")}</span></p>
</section>
