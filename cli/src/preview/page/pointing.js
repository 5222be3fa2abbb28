// Pointing at a part of a label shows its box, its line in the layout, and what it gave up.

/** The layout's files, each with its lines. */
let files = [];
const outline = element("span", "outline");

const areaOf = ({ bounds: [, , width, height] }) => width * height;
const covers = ({ bounds: [left, top, width, height] }, x, y) =>
  x >= left && x < left + width && y >= top && y < top + height;

/** A layout that was read compiled has no names or lines. */
function nameOf(part) {
  return part.line ? `${part.element}, line ${part.line}` : "part";
}

function reasonLines(part, prefix = "") {
  return part.reasons.map((reason) => element("p", "note", `${prefix}${reason}.`));
}

function showTip(event, part, around) {
  const [x, y, width, height] = part.bounds;
  const file = files[part.file];
  const facts = [file?.name, areaOf(part) > 0 && `${width} × ${height} px at ${x}, ${y}`];
  const tip = byId("tip");
  tip.replaceChildren(
    element("h2", "", nameOf(part)),
    element("p", "detail", facts.filter(Boolean).join(" · ")),
    file ? element("pre", "", file.lines[part.line - 1]?.trim() ?? "") : "",
    ...reasonLines(part),
    ...around.flatMap((outer) => reasonLines(outer, `Around it, ${nameOf(outer)}: `)),
  );
  tip.hidden = false;
  const { clientWidth, clientHeight } = document.documentElement;
  // Clear of the label if the window allows, so that it hides nothing that it explains.
  const { left, top, bottom } = event.currentTarget.getBoundingClientRect();
  const tops = [bottom + 12, top - 12 - tip.offsetHeight, event.clientY + 24];
  const fits = (y) => y >= 0 && y + tip.offsetHeight <= clientHeight;
  tip.style.top = `${tops.find(fits) ?? 0}px`;
  tip.style.left = `${Math.max(0, Math.min(left, clientWidth - tip.offsetWidth - 8))}px`;
}

function stopPointing() {
  outline.remove();
  byId("tip").hidden = true;
}

function makePointable(glass, parts, panel) {
  glass.addEventListener("pointerleave", stopPointing);
  glass.addEventListener("pointermove", (event) => {
    const { left, top, width } = glass.getBoundingClientRect();
    const scale = panel.width / width;
    const under = parts.filter((part) => covers(part, (event.clientX - left) * scale, (event.clientY - top) * scale));
    // Parts come outermost first, so of two with one box this takes the inner.
    const [part, ...around] = under.reverse().sort((a, b) => areaOf(a) - areaOf(b));
    if (!part) return stopPointing();
    glass.append(placeOver(outline, part.bounds, panel));
    showTip(event, part, around);
  });
}

/** What was dropped has no box, so it is listed under the label, to be pointed at there. */
function droppedParts(parts) {
  const isDropped = (part) => !areaOf(part) && part.reasons.length && part.element !== "spacer";
  return parts.filter(isDropped).map((part) => {
    const line = element("p", "detail dropped", `dropped: ${nameOf(part)}`);
    line.addEventListener("pointermove", (event) => showTip(event, part, []));
    line.addEventListener("pointerleave", stopPointing);
    return line;
  });
}

