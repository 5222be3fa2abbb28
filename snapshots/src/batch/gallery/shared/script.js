// What the gallery and the live preview have in common.
// Catalogue text reaches either page as text nodes alone.

const byId = (id) => document.getElementById(id);
const controls = byId("controls").elements;
const number = new Intl.NumberFormat("en").format;
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** A panel's size in pixels and in millimetres. */
function describeSize({ width, height, pitch_um }) {
  const millimetres = (pixels) => ((pixels * pitch_um) / 1000).toFixed(1);
  return `${width} × ${height} px · ${millimetres(width)} × ${millimetres(height)} mm`;
}

/** Makes each `.glass` in `node` as wide as this panel. */
function sizeFor(node, { width, pitch_um }) {
  node.style.setProperty("--pixels", width);
  node.style.setProperty("--pitch", `${pitch_um / 1000}mm`);
}

/** Lays `box` over a part of a label. */
function placeOver(box, [x, y, width, height], panel) {
  Object.assign(box.style, {
    left: `${(100 * x) / panel.width}%`,
    top: `${(100 * y) / panel.height}%`,
    width: `${(100 * width) / panel.width}%`,
    height: `${(100 * height) / panel.height}%`,
  });
  return box;
}

function productHeading({ name, price_text }) {
  const text = element("bdi", "name", name || "No name");
  text.title = text.textContent;
  return element("p", "product", text, element("span", "price", price_text ?? ""));
}

function noteLine({ kind, message }) {
  return Object.assign(element("p", "note", message), { title: kind });
}

function applyLook() {
  const { classList, style } = document.body;
  const isTrueSize = controls.zoom.value === "true";
  style.setProperty("--zoom", isTrueSize ? null : `${controls.zoom.value}px`);
  classList.toggle("true-size", isTrueSize);
  classList.toggle("inks", controls.inks.checked);
}

byId("controls").addEventListener("submit", (event) => event.preventDefault());
for (const name of ["zoom", "inks"]) controls[name].addEventListener("input", applyLook);
