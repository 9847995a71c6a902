@import dev.kickstand.channel.ChannelRecord
@import dev.kickstand.dashboard.page.TextFormat
@param ChannelRecord partner
@if(partner != null)
  <p class="note good">Shared with <bdi>${TextFormat.name(partner)}</bdi> on ${partner.id().platform().title()}: a change here is made there too.</p>
@endif
