@param Overview page
@param nerode.result.Verdict verdict
<ul class="notices">
@for(var task : page.sections())
@for(var finding : task.unseen(verdict))
<li><b>${task.task().id()}:</b> ${finding.grounds()} @template.links(page.say(), finding.students())</li>
@endfor
@endfor
</ul>
