@import dev.kickstand.dashboard.page.SpeakerNote
@param SpeakerNote note
<p><b>${note.headline()}</b> ${note.advice()} <small>The cause: <bdi>${note.reason()}</bdi></small></p>
