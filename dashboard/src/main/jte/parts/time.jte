@import dev.kickstand.dashboard.page.TextFormat
@import java.time.Instant
@param Instant at
@param Instant now
<time datetime="${at.toString()}">${TextFormat.ago(at, now)}</time>
