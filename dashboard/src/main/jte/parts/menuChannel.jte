@import dev.kickstand.channel.ChannelRecord
@import dev.kickstand.dashboard.page.PageLayout
@import dev.kickstand.dashboard.page.TextFormat
@param PageLayout frame
@param ChannelRecord channel
<a href="${frame.switchTo(channel)}" aria-current="${channel.id().equals(frame.channel().id()) ? "true" : null}">
  <span class="avatar ${channel.id().platform().key()}" aria-hidden="true">${TextFormat.initial(TextFormat.name(channel))}</span>
  <span><b dir="auto">${TextFormat.name(channel)}</b> <small>${channel.id().platform().title()}${frame.session().owns(channel.id()) ? "" : " · you moderate"}</small></span>
</a>
