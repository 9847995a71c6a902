/** @typedef {{text: string, variable: string}} Part */
/** @typedef {Message & {kind: string, title: string, parts: Part[], message: string, seconds: number, look: string, sound: string, arrived: number}} Alert */
/** @typedef {Message & {muted: boolean, paused: boolean, since: number}} Playback */

/** @type {Record<string, string>} */
const ICONS = {
  follow: "M12 21l-7.6-7.6a5.2 5.2 0 0 1 7.6-7 5.2 5.2 0 0 1 7.6 7z",
  subscription: "M12 2l3 6.6 7 .8-5.2 4.8 1.4 7.1L12 17.8l-6.2 3.5 1.4-7.1L2 9.4l7-.8z",
  renewal: "M2 7l5.5 4.5L12 4l4.5 7.5L22 7l-2 12H4z",
  gifts: "M3 8h8v4H3zM13 8h8v4h-8zM4.5 14H11v7H4.5zM13 14h6.5v7H13zM12 7C9 1 4 4 8 6.5zM12 7c3-6 8-3 4-.5z",
  tip: "M7 3h10l5 6.5L12 22 2 9.5z",
  raid: "M14 2L4 14h6l-1 8 11-13h-7z",
  redemption: "M12 2c1 6 4 9 10 10-6 1-9 4-10 10-1-6-4-9-10-10 6-1 9-4 10-10z",
};

const FOLLOWS_SHOWN_SINGLY = 3;
const IDS_REMEMBERED = 3000;
const WAITING_KEPT_MILLIS = 3 * 3600_000;
const LEAVING_MILLIS = 450;

/**
 * Shows one alert at a time. What it has taken and what still waits outlive a reload, in this browser.
 * @returns {(message: any) => void}
 */
function alertsView() {
  const slot = `kickstand alerts ${page.key}`;
  /** @type {{taken: string[], waiting: Alert[], playback: Playback}} */
  const state = { taken: [], waiting: [], playback: { id: "", type: "playback", muted: false, paused: false, since: -1 }, ...load() };
  state.waiting = state.waiting.filter(alert => Date.now() - alert.arrived < WAITING_KEPT_MILLIS);
  /** @type {(() => void) | undefined} */
  let endCurrent;
  let busy = false;
  let settling = false;

  /** @returns {object} */
  function load() {
    try {
      return JSON.parse(localStorage.getItem(slot) ?? "{}");
    } catch {
      return {};
    }
  }

  function save() {
    state.taken = state.taken.slice(-IDS_REMEMBERED);
    try {
      localStorage.setItem(slot, JSON.stringify(state));
    } catch {
      // Without storage the alerts still play.
    }
  }

  /** @returns {Alert} the first that waits, or all follows as one if they are a flood */
  function takeNext() {
    const first = state.waiting[0];
    const follows = state.waiting.filter(alert => alert.kind === "follow");
    const taken = new Set(first.kind === "follow" && follows.length > FOLLOWS_SHOWN_SINGLY ? follows : [first]);
    state.waiting = state.waiting.filter(alert => !taken.has(alert));
    if (taken.size === 1) return first;
    const names = follows.slice(0, 2).map(alert => alert.parts.find(part => part.variable === "user")?.text);
    const text = `${names.join(", ")} and ${(taken.size - 2).toLocaleString("en")} others`;
    return { ...first, title: "New followers", parts: first.parts.map(part => (part.variable === "user" ? { ...part, text } : part)) };
  }

  /**
   * @param {Alert} alert
   * @returns {HTMLElement}
   */
  function render(alert) {
    const text = alert.parts.map(part => (part.variable ? element("bdi", "value", part.text) : part.text));
    const words = element("div", "words", element("p", "title", alert.title), element("p", "text", ...text));
    if (alert.message) words.append(element("p", "message", element("bdi", "", alert.message)));
    const box = element("div", `alert ${alert.look} ${alert.kind}`, element("div", "badge", icon(ICONS[alert.kind] ?? ICONS.redemption)), words);
    box.classList.toggle("long", (words.children[1].textContent ?? "").length > 70);
    return box;
  }

  async function playAll() {
    if (busy) return;
    busy = true;
    while (state.waiting.length > 0 && !state.playback.paused) {
      const alert = takeNext();
      save();
      const box = stage.appendChild(render(alert));
      if (!state.playback.muted) play(alert.sound);
      await Promise.race([sleep(alert.seconds * 1000), new Promise(resolve => (endCurrent = () => resolve(undefined)))]);
      box.classList.add("leaving");
      await sleep(LEAVING_MILLIS);
      box.remove();
    }
    busy = false;
  }

  return message => {
    if (message.type === "playback" && message.since >= state.playback.since) {
      state.playback = message;
    } else if ((message.type === "alert" || message.type === "skip") && !state.taken.includes(message.id)) {
      state.taken.push(message.id);
      if (message.type === "skip") endCurrent?.();
      else state.waiting.push({ ...message, arrived: Date.now() });
    }
    // After the frame's other messages, so that a flood is seen whole.
    if (!settling) {
      settling = true;
      setTimeout(() => {
        settling = false;
        save();
        playAll();
      });
    }
  };
}

