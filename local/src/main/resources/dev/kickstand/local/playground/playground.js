"use strict";

// Strings become text nodes, so nothing that is typed or logged is read as markup.
function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

// Adds what is new and drops what is gone, and follows the end unless someone has scrolled up.
function fill(list, items, render, scroller = list) {
  const following = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 40;
  const shown = new Map([...list.children].map(child => [child.dataset.id, child]));
  for (const item of items) {
    if (!shown.delete(item.id)) list.appendChild(render(item)).dataset.id = item.id;
  }
  shown.forEach(child => child.remove());
  if (following) scroller.scrollTop = scroller.scrollHeight;
}

const chatLine = line =>
  line.author
    ? element("li", line.bot ? "bot" : "", element("b", "", line.author), element("bdi", "", line.text))
    : element("li", "remark", line.text);

const logLine = entry =>
  element(
    "li",
    entry.level,
    new Date(entry.time).toLocaleTimeString([], { hour12: false }),
    element("b", "", entry.function),
    entry.message,
    element("small", "", entry.details));

async function play(form, platform, kind) {
  const body = JSON.stringify({ platform, kind, ...Object.fromEntries(new FormData(form)) });
  const answer = await fetch("/moves", { method: "POST", body });
  form.querySelector(".error").textContent = await answer.text();
  return answer.ok;
}

function newPane({ platform, title }) {
  const pane = document.getElementById("pane").content.firstElementChild.cloneNode(true);
  const form = pane.querySelector("form");
  pane.id = platform;
  pane.classList.add(platform);
  pane.querySelector("h2").textContent = pane.querySelector(".chat").ariaLabel = `${title} chat`;
  form.addEventListener("submit", async event => {
    event.preventDefault();
    const { text } = form.elements;
    const sent = text.value;
    if ((await play(form, platform, "CHAT")) && text.value === sent) text.value = "";
  });
  for (const button of form.querySelectorAll("[type=button]")) {
    button.addEventListener("click", () => play(form, platform, button.value));
  }
  return document.getElementById("panes").appendChild(pane);
}

function badge(span, good, text) {
  span.textContent = text;
  span.classList.toggle("good", good);
  span.classList.toggle("bad", !good);
}

function show(view) {
  const pane = document.getElementById(view.platform) ?? newPane(view);
  const chat = pane.querySelector(".chat");
  badge(pane.querySelector(".grant"), view.connected, view.connected ? "Connected" : "Needs reconnect");
  badge(pane.querySelector(".subscriptions"), view.subscriptions > 0, `${view.subscriptions} subscriptions`);
  pane.querySelector("[value=RECONNECT]").hidden = view.connected;
  pane.querySelector("[value=REVOKE_ACCESS]").hidden = !view.connected;
  fill(chat.firstElementChild, view.lines, chatLine, chat);
  for (const line of chat.querySelectorAll("li")) line.classList.toggle("deleted", view.deleted.includes(line.dataset.id));
}

async function poll() {
  const state = await fetch("/state").then(answer => answer.json()).catch(() => null);
  document.getElementById("stopped").hidden = state !== null;
  if (state) {
    document.getElementById("dashboard").href = state.dashboard;
    state.panes.forEach(show);
    fill(document.getElementById("journal"), state.journal, logLine);
  }
  setTimeout(poll, state && !document.hidden ? 400 : 2000);
}

poll();
