// Every page works without this script. It only spares a few steps.
"use strict";

const each = (selector, action) => document.querySelectorAll(selector).forEach(action);

document.querySelector("[aria-invalid=true]")?.focus();

const titleTimes = () => each("time", time => (time.title = new Date(time.dateTime).toLocaleString()));
titleTimes();

// On the document, since Activity replaces its rows.
document.addEventListener("click", event => {
  const question = /** @type {Element} */ (event.target).closest("[data-confirm]")?.getAttribute("data-confirm");
  if (question && !confirm(question)) event.preventDefault();
});

each("[data-copy]", (/** @type {HTMLButtonElement} */ button) => {
  button.hidden = !navigator.clipboard;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(button.dataset.copy ?? "");
    button.textContent = "Copied";
  });
});

each("[data-insert]", button =>
  button.addEventListener("click", () => {
    const message = document.querySelector("textarea");
    message.setRangeText(button.textContent, message.selectionStart, message.selectionEnd, "end");
    message.focus();
  }));

// Lambda would refuse a larger file before our page could say why.
each("[data-most]", input =>
  input.addEventListener("change", () => {
    const tooLarge = input.files[0]?.size > input.dataset.most;
    input.setCustomValidity(tooLarge ? "This file is too large. Split it, and import each part." : "");
    input.reportValidity();
  }));

each("[data-search]", input => {
  const found = document.getElementById("found");
  let pause, request, clicked;

  const show = html => {
    const chosen = document.getElementById("chosen");
    const picked = found.querySelector(":checked");
    // An exact match is selected unasked, and counts only while it is still the match.
    if (picked && clicked) chosen.replaceChildren(picked.closest("label"));
    clicked = false;
    found.innerHTML = html;
    const before = chosen.querySelector("input");
    if (before) before.checked = !found.querySelector(":checked");
  };

  found.addEventListener("click", event => (clicked ||= event.target instanceof HTMLInputElement));

  const search = async () => {
    const query = input.value.trim();
    if ([...query].length < 3) return show("");
    const { signal } = (request = new AbortController());
    try {
      const answer = await fetch(`${input.dataset.search}?q=${encodeURIComponent(query)}`, { signal, redirect: "error" });
      if (!answer.ok) throw new Error(answer.statusText);
      show(await answer.text());
    } catch {
      if (!signal.aborted) show('<p class="error">The search failed. Try again, or reload the page.</p>');
    }
  };

  input.addEventListener("input", () => {
    clearTimeout(pause);
    request?.abort();
    pause = setTimeout(search, 250);
  });
  input.addEventListener("keydown", event => event.key === "Enter" && event.preventDefault());
});
