@param String title
@param String advice
@param String typed
@template.parts.document(title = title, body = @`
  <main class="alone">
    @template.parts.brand()
    <div class="card stack">
      <h1>${title}</h1>
      <p class="muted">${advice}</p>
      @if(!typed.isEmpty())
        <div class="field">
          <label for="typed">What you typed, to copy</label>
          <textarea id="typed" rows="8" readonly>${typed}</textarea>
        </div>
      @endif
      <a class="button primary large" href="/">Go to the dashboard</a>
    </div>
  </main>
`)
