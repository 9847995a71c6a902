<a class="brand" href="/"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="M8 6v12M16 6l-8 7M11 11l5 7"/></svg>Kickstand</a>
