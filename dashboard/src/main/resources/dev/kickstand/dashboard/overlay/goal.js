/** @typedef {Message & {enabled: boolean, title: string, total: number, target: number}} Goal */

/** @returns {(goal: Goal) => void} */
function goalView() {
  const title = element("bdi", "title");
  const count = element("span", "count");
  const fill = element("div", "fill");
  const box = element("div", "goal", element("p", "", title, count), element("div", "track", fill));

  return goal => {
    if (goal.type !== "goal") return;
    title.textContent = goal.title;
    count.textContent = `${goal.total.toLocaleString("en")} / ${goal.target.toLocaleString("en")}`;
    fill.style.width = `${Math.min(100, (100 * goal.total) / goal.target)}%`;
    box.classList.toggle("reached", goal.total >= goal.target);
    if (!goal.enabled) box.remove();
    else if (!box.isConnected) stage.append(box);
  };
}

