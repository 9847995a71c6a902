@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.rewards.RewardsPage
@param PageLayout frame
@param RewardsPage.View page
@template.parts.layout(frame = frame, intro = page.intro(), actions = @`
  <div class="buttons">
    <a class="button" href="${frame.to("rewards/edit")}">New rule</a>
    <a class="button primary" href="${frame.to("rewards/reward")}">New reward</a>
  </div>
`, body = @`
  @if(!page.problem().isEmpty())
    <p class="note warn" role="alert"><b>Your rewards cannot be listed.</b> ${page.problem()}</p>
  @else
    <section class="card flush">
      <h2>Your rewards on ${frame.platform()}</h2>
      @if(page.rewards().isEmpty())
        <p class="empty"><b>No rewards yet</b> Create one here, and the bot can answer it in chat, and accept or reject it for you.</p>
      @endif
      @template.parts.rewardRows(frame = frame, entries = page.rewards())
    </section>
  @endif
  <p class="muted">${frame.platform()} lets the bot change, accept or reject only a reward that was created here, and only while your connection allows managing rewards. The bot can answer any reward in chat.@if(frame.platform().equals("Twitch")) Rewards are for Affiliates and Partners.@endif</p>
  @if(!page.otherRules().isEmpty())
    <section class="card flush">
      <h2>${page.problem().isEmpty() ? "Rules that match none of your rewards" : "Your rules"}</h2>
      @template.parts.rewardRows(frame = frame, entries = page.otherRules())
    </section>
  @endif
`)
