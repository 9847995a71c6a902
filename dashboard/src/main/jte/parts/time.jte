@import dev.kickstand.dashboard.page.Prose
@import java.time.Instant
@param Instant at
@param Instant now
<time datetime="${at.toString()}">${Prose.ago(at, now)}</time>
