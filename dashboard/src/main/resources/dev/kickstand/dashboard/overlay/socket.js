// API Gateway closes a socket after ten idle minutes, and any after two hours.
const HELLO_EVERY_MILLIS = 60_000;
const RENEW_AFTER_MILLIS = 100 * 60_000;
const ANSWER_WITHIN_MILLIS = 20_000;

const show = { alerts: alertsView, chat: chatView, goal: goalView }[page.view]();
let failures = 0;

/**
 * Keeps one socket open. Each hello is answered with what the page may have missed.
 * @param {() => void} [endPrevious] called once this one works, so that a renewal leaves no gap
 */
function connect(endPrevious) {
  const socket = new WebSocket(`${page.socket}?key=${encodeURIComponent(page.key)}`);
  const greeting = setInterval(() => hello(false), HELLO_EVERY_MILLIS);
  const renewal = setTimeout(renew, RENEW_AFTER_MILLIS);
  let renewed = false;
  let silence = setTimeout(fail, ANSWER_WITHIN_MILLIS);

  /** @param {boolean} first */
  function hello(first) {
    clearTimeout(silence);
    silence = setTimeout(fail, ANSWER_WITHIN_MILLIS);
    socket.send(JSON.stringify({ key: page.key, view: page.view, first }));
  }

  function renew() {
    renewed = true;
    connect(end);
  }

  function end() {
    clearInterval(greeting);
    clearTimeout(renewal);
    clearTimeout(silence);
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
  }

  async function fail() {
    end();
    endPrevious?.();
    if (renewed) return;
    delete document.body.dataset.connected;
    await sleep(Math.min(250 * 2 ** failures++, 15_000));
    if (failures > 1 && (await hasMoved())) location.reload();
    else connect();
  }

  socket.onopen = () => hello(true);
  socket.onclose = fail;
  socket.onmessage = event => {
    clearTimeout(silence);
    endPrevious?.();
    failures = 0;
    document.body.dataset.connected = "";
    JSON.parse(event.data).forEach(show);
  };
}

/** @returns {Promise<boolean>} whether the socket has another address now, as after a restart of a local stack */
async function hasMoved() {
  try {
    const answer = await fetch(location.href, { signal: AbortSignal.timeout(ANSWER_WITHIN_MILLIS) });
    return answer.ok && !(await answer.text()).includes(`"${page.socket}"`);
  } catch {
    return false;
  }
}

connect();
