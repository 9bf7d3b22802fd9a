@param Wording say
@param nerode.task.Task task
@if(task.title().isBlank() || task.title().equals(task.id()))${task.id()}@else<span class="id">${task.id()}</span> ${task.title()}@endif@if(task.variant().count() > 0) <span class="id">· ${task.variant().isChosen() ? say.of("variant.heading", task.variant().number()) : say.of("variant.heading.unknown")}</span>@endif
