@import nerode.result.Verdict
@param Overview page
!{var say = page.say();}
<section class="card attention" id="attention">
<h2>${say.of("html.attention")}</h2>
@for(var task : page.sections())
!{var majority = task.majority().orElse(null);}
@if(majority != null)
<h3>${say.of("html.majority.heading")}: <a href="#${task.anchor()}">@template.taskName(say, task.task())</a></h3>
<p>${say.of(majority.agreeUpTo().isPresent() ? "html.majority.bounded" : "html.majority.exact", majority.count(), task.handedIn(), majority.agreeUpTo().orElse(0))} ${majority.example().finding()} ${say.of("html.majority.advice")}</p>
@endif
@endfor
@if(page.unseen(Verdict.UNDECIDED) > 0)
<h3>${say.of("html.open")} <span class="count">${page.unseen(Verdict.UNDECIDED)}</span></h3>
<p>${say.of("html.open.advice")}</p>
@template.unseen(page, Verdict.UNDECIDED)
@endif
@for(var notices : page.notices(true))
@template.notices(say, notices)
@endfor
@if(page.unseen(Verdict.INVALID) > 0)
<h3>${say.of("html.unreadable")} <span class="count">${page.unseen(Verdict.INVALID)}</span></h3>
<p>${say.of("html.unreadable.advice")}</p>
<details><summary>${say.of("html.show-all")}</summary>
@template.unseen(page, Verdict.INVALID)
</details>
@endif
</section>
