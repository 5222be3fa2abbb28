import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { MARKUP, coloursOf, openDesk } from "./desk.js";

async function gallery(t, catalogue, command) {
  const desk = await openDesk(t, { "in.csv": catalogue });
  desk.run(command);
  await desk.page.goto(pathToFileURL(desk.path("labels/index.html")).href);
  return desk.page;
}

test("the gallery pages, filters and zooms", async (t) => {
  const page = await gallery(t, `name,price\n${"Tea,2.49\n".repeat(129)}Crème,1.19\n`, "render in.csv");
  const cards = page.locator("figure");
  assert.equal(await cards.count(), 120);
  await page.getByLabel("Next page").click();
  assert.equal(await cards.count(), 10);
  await page.getByLabel("Filter by text").fill("creme");
  assert.deepEqual(await page.locator(".name").allTextContents(), ["Crème"]);

  const widthAt = async (zoom) => {
    await page.getByLabel("Size").selectOption(zoom);
    return Math.round((await page.locator("img").boundingBox()).width);
  };
  assert.equal(await widthAt("3×"), 3 * 212);
  assert.equal(await widthAt("True size"), Math.round((212 * 0.229 * 96) / 25.4));
});

test("a product's text stays text in the gallery", async (t) => {
  const page = await gallery(t, `name,price\n${MARKUP},2.49\n`, "render in.csv");
  assert.equal(await page.locator(".name").textContent(), MARKUP);
  assert.equal(await page.locator("img").count(), 1);
});

test("the gallery shows a simulated update's window", async (t) => {
  const page = await gallery(t, "name,price\nTea,2.49\nTea,2.48\n", "simulate in.csv --panel GDEY029T94");
  const window = page.locator(".window:not(.whole)").first();
  assert(await window.isVisible());
  await page.getByLabel("Update windows").uncheck();
  assert(await window.isHidden());
});

test("each of the four inks has a colour of its own", async (t) => {
  const page = await gallery(t, "name,price\nTea,2.49\n", "render in.csv");
  const image = page.locator("img");
  const pure = ["#000000", "#ff0000", "#ffff00", "#ffffff"];
  await image.evaluate((image, inks) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 212, height: 104 });
    inks.forEach((fillStyle, index) => Object.assign(canvas.getContext("2d"), { fillStyle }).fillRect(index * 53, 0, 53, 104));
    image.src = canvas.toDataURL();
    return image.decode();
  }, pure);
  const assertShows = async (inks) => {
    const shown = await coloursOf(image);
    assert.deepEqual(inks.filter((ink) => shown.includes(ink)), inks, `on the screen: ${shown}`);
  };
  await assertShows(["#232326", "#a82025", "#e0b81e", "#e6e5df"]);
  await page.getByLabel("Ink colours").uncheck();
  await assertShows(pure);
});
