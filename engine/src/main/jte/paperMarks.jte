@param Overview page
@param Overview.Block block
!{var say = page.say();}
<table class="paper">
<thead><tr><th scope="col">${say.of("html.student")}</th>@for(var task : page.tasks().subList(block.from(), block.to()))<th scope="col">${task.task().id()}<small>${task.scores().most()}</small></th>@endfor<th scope="col">${say.of("html.total")}<small>${page.totals().most()}</small></th></tr></thead>
<tbody>
@for(var row : page.rows())
<tr><th scope="row">${row.student().name()}</th>@for(var cell : row.cells().subList(block.from(), block.to()))<td class="${cell.classes()}">${cell.text(say)}</td>@endfor<td class="sum">${row.total(say)}</td></tr>
@endfor
</tbody>
</table>
