// Only one page of cards is ever in the document, so the catalogue's size hardly matters.

const PAGE_SIZE = 120;

const [run, ...rows] = JSON.parse(byId("data").textContent);

const cards = groupByFile(rows);
const commonNotes = findCommonNotes(rows.filter((row) => row.file));
let matches = cards;
let page = 0;

/** A card is a rejected row, or the rows that share one PNG. */
function groupByFile(rows) {
  const cards = [];
  for (const row of rows) {
    const last = cards.at(-1);
    if (row.file && row.file === last?.rows[0].file) last.rows.push(row);
    else cards.push({ rows: [row] });
  }
  return cards;
}

/** The messages that every label has, which are shown once instead of on each card. */
function findCommonNotes(labels) {
  if (labels.length < 2) return [];
  const isCommon = (message) =>
    labels.every((row) => row.notes.some((note) => note.message === message));
  return [...new Set(labels[0].notes.map((note) => note.message))].filter(isCommon);
}

/** The entries of the "show" menu that a row belongs to. */
function tagsOf(row) {
  if (!row.file) return ["rejected"];
  const tags = new Set(row.notes.map((note) => note.kind));
  tags.add(tags.size ? "with notes" : "without notes");
  if (row.update) tags.add(`update: ${row.update.kind}`);
  return [...tags];
}

function fold(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

function searchText(card) {
  const parts = card.rows.flatMap((row) => [
    `row ${row.row}`, row.name, row.gtin, row.sku, row.price_text, row.message,
    ...(row.notes ?? []).map((note) => note.message),
  ]);
  return fold(parts.join("\n"));
}

/** Where a window in the controller's native order lies on the upright label. */
function upright([x, y, width, height]) {
  switch (run.rotation) {
    case 90: return [y, run.height - x - width, height, width];
    case 180: return [run.width - x - width, run.height - y - height, width, height];
    case 270: return [run.width - y - height, x, height, width];
    default: return [x, y, width, height];
  }
}

function windowBox(native) {
  const bounds = upright(native);
  const box = element("span", "window");
  box.classList.toggle("whole", bounds[2] === run.width && bounds[3] === run.height);
  return placeOver(box, bounds, run);
}

function productCaption(row) {
  const details = [`Row ${row.row}`, row.gtin ?? row.sku].filter(Boolean);
  const notes = row.notes.filter((note) => !commonNotes.includes(note.message)).map(noteLine);
  return element("div", "", productHeading(row), element("p", "detail", details.join(" · ")), ...notes);
}

function updateLine({ kind, reason, spi_bytes }) {
  const what = kind === "none" ? "No refresh" : `${kind[0].toUpperCase()}${kind.slice(1)} refresh`;
  return element("p", "update", `${what}, ${counted(spi_bytes, "byte")}: ${reason}`);
}

function cardElement({ rows }) {
  const [{ row, file, message, update }] = rows;
  if (!file) {
    const heading = element("p", "product", `Row ${row} rejected`);
    return element("article", "rejected", heading, element("p", "", message));
  }
  const image = Object.assign(new Image(run.width, run.height), {
    loading: "lazy", alt: `The label of row ${row}`, src: file,
  });
  const glass = element("span", "glass", image, ...(update?.windows ?? []).map(windowBox));
  const tag = Object.assign(element("a", "tag", glass), { href: file });
  const caption = element("figcaption", "", ...rows.map(productCaption));
  if (update) caption.append(updateLine(update));
  return element("figure", "", tag, caption);
}

function showPage(wanted) {
  page = wanted;
  const start = page * PAGE_SIZE;
  const shown = matches.slice(start, start + PAGE_SIZE);
  const end = start + shown.length;
  byId("cards").replaceChildren(...shown.map(cardElement));
  if (!shown.length) byId("cards").append(element("p", "empty", "Nothing matches."));
  byId("range").value = shown.length
    ? `${number(start + 1)}–${number(end)} of ${number(matches.length)}`
    : "";
  controls.previous.disabled = page === 0;
  controls.next.disabled = byId("more").hidden = end === matches.length;
  scrollTo(0, 0);
}

function applyFilter() {
  const tag = controls.show.value;
  const words = fold(controls.text.value).match(/row \d+|\S+/g) ?? [];
  // "row 12" means that row, and not row 120.
  const needles = words.map((word) => (word.startsWith("row ") ? `${word}\n` : word));
  matches = cards.filter((card) =>
    (!tag || card.rows.some((row) => tagsOf(row).includes(tag))) &&
    needles.every((needle) => (card.text ??= searchText(card)).includes(needle)));
  showPage(0);
}

function showWindows() {
  byId("cards").classList.toggle("windows", controls.windows.checked);
}

function describeRun() {
  const counts = new Map();
  for (const tag of rows.flatMap(tagsOf)) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  const leading = ["rejected", "with notes", "without notes"];
  const others = [...counts.keys()].filter((tag) => !leading.includes(tag)).sort();
  controls.show.add(new Option(`All rows (${number(rows.length)})`, ""));
  for (const tag of [...leading, ...others].filter((tag) => counts.has(tag))) {
    controls.show.add(new Option(`${tag} (${number(counts.get(tag))})`, tag));
  }

  const rejected = counts.get("rejected") ?? 0;
  document.title = `${run.panel} shelf labels`;
  byId("panel").textContent = run.panel;
  byId("facts").textContent = [
    describeSize(run),
    counted(rows.length - rejected, "product"),
    `${number(counts.get("with notes") ?? 0)} with notes`,
    `${number(rejected)} rejected`,
  ].join(" · ");
  if (commonNotes.length) byId("common").textContent = `Every label: ${commonNotes.join("; ")}`;
  byId("windows-switch").hidden = !rows.some((row) => row.update);
}

for (const name of ["text", "show"]) controls[name].addEventListener("input", applyFilter);
controls.windows.addEventListener("input", showWindows);
controls.previous.addEventListener("click", () => showPage(page - 1));
for (const button of [controls.next, byId("more")]) {
  button.addEventListener("click", () => showPage(page + 1));
}

controls.zoom.value = Math.max(run.width, run.height) < 160 ? "2" : "1";
sizeFor(byId("cards"), run);
describeRun();
applyLook();
showWindows();
showPage(0);
