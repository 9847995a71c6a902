
// Keeps the newest page of Activity up to date while it is in view.
each("#refresh", (/** @type {HTMLInputElement} */ toggle) => {
  const EVERY_MS = 10_000;
  const WHOLE_EVERY_MS = 60_000;
  const POINTER_REST_MS = 3_000;
  const element = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  let loadedAt = Date.now();
  let pointedAt = 0;
  let waiting = false;

  // A row must not move away under a pointer, or take the keyboard's place with it.
  const inUse = () => Date.now() - pointedAt < POINTER_REST_MS || element("feed").querySelector(":focus-visible");

  const load = async () => {
    const address = new URL(location.href);
    // Now and then the page is loaded whatever is new, so that its times move on.
    if (Date.now() - loadedAt < WHOLE_EVERY_MS) address.searchParams.set("seen", element("feed").dataset.version ?? "");
    const answer = await fetch(address, { redirect: "error", signal: AbortSignal.timeout(30_000) });
    if (!answer.ok) throw new Error(answer.statusText);
    const html = await answer.text();
    if (answer.status === 204 || inUse()) return;
    const page = new DOMParser().parseFromString(html, "text/html");
    page.querySelectorAll("#feed, #feed-pages").forEach(fresh => element(fresh.id).replaceWith(fresh));
    titleTimes();
    loadedAt = Date.now();
  };

  const refresh = async () => {
    if (!toggle.checked || document.hidden || waiting || inUse()) return;
    waiting = true;
    element("refresh-failed").hidden = await load().then(() => true, () => false);
    waiting = false;
  };

  toggle.closest("label")?.removeAttribute("hidden");
  toggle.addEventListener("change", refresh);
  document.addEventListener("visibilitychange", refresh);
  document.addEventListener("pointermove", event => {
    if (element("feed").contains(/** @type {Node} */ (event.target))) pointedAt = Date.now();
  });
  setInterval(refresh, EVERY_MS);
});
