/** @typedef {{text: string, emote: string}} Fragment */
/** @typedef {Message & {platform: "kick" | "twitch", message: string, user: string, name: string, role: string, fragments: Fragment[], seconds: number}} Line */

const LINES_KEPT = 60;

/** @type {Record<Line["platform"], (id: string) => string>} */
const EMOTE_ADDRESS = {
  kick: id => `https://files.kick.com/emotes/${id}/fullsize`,
  twitch: id => `https://static-cdn.jtvnw.net/emoticons/v2/${id}/default/dark/2.0`,
};

/** @returns {(message: any) => void} */
function chatView() {
  /** @type {Map<string, {line: Line, row: HTMLElement}>} */
  const lines = new Map();

  /**
   * @param {Line} line
   * @param {Fragment} fragment
   * @returns {Node | string}
   */
  function renderFragment(line, fragment) {
    if (!fragment.emote) return fragment.text;
    const image = new Image();
    image.alt = fragment.text;
    image.addEventListener("error", () => image.replaceWith(fragment.text));
    image.src = EMOTE_ADDRESS[line.platform](encodeURIComponent(fragment.emote));
    return image;
  }

  /** @param {Line} line */
  function add(line) {
    const name = element("bdi", "name", line.name);
    const hue = [...line.name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0);
    name.style.color = `hsl(${hue} 95% 78%)`;
    const text = element("bdi", "", ...line.fragments.map(fragment => renderFragment(line, fragment)));
    const row = stage.appendChild(element("p", `line ${line.platform} ${line.role}`, name, " ", text));
    lines.set(line.id, { line, row });
    if (line.seconds > 0) sleep(line.seconds * 1000).then(() => row.classList.add("leaving"));
    for (const [id, old] of lines) {
      if (lines.size <= LINES_KEPT) break;
      old.row.remove();
      lines.delete(id);
    }
  }

  return message => {
    if (message.type === "line" && !lines.has(message.id)) add(message);
    if (message.type !== "remove") return;
    for (const { line, row } of lines.values()) {
      if (line.platform === message.platform && (line.user === message.user || line.message === message.message)) row.remove();
    }
  };
}

