import assert from "node:assert/strict";
import { test } from "node:test";
import { MARKUP, openDesk } from "./desk.js";

const MILK = "name,price\nMilk,1.89\n";

test("a saved catalogue is shown on every panel, and its text stays text", async (t) => {
  const desk = await openDesk(t, { "in.csv": MILK });
  const { page } = desk;
  await desk.preview("in.csv");
  const widths = await page.locator("img").evaluateAll((images) => images.map((image) => image.naturalWidth));
  assert.deepEqual(widths, [212, 296, 400]);

  desk.write("in.csv", `name,price\n${MARKUP},2.49\nOdd,<b>free</b>\n`);
  await page.getByText("1 product · 1 row rejected").waitFor();
  assert.equal(await page.locator(".name").textContent(), MARKUP);
  assert.match(await page.locator("#remarks").textContent(), /<b>free<\/b>/);
  assert.equal(await page.locator("img").count(), 3);
});

test("the count of notes leads to a product that has one", async (t) => {
  const desk = await openDesk(t, { "in.csv": `${MILK}${"Tea,2.49\n".repeat(500)}🍦,1.00\n🍰,1.00\n` });
  await desk.preview("in.csv --panel GDEY029T94");
  await desk.page.getByText(/503 products .* 2 notes$/).waitFor();
  await desk.page.getByRole("link", { name: "glyph-missing" }).click();
  assert.equal(await desk.page.locator("tr:has(:target) .name").textContent(), "🍦");
});

test("the page says when the preview has stopped", async (t) => {
  const desk = await openDesk(t, { "in.csv": MILK });
  const { child } = await desk.preview("in.csv");
  const notice = desk.page.getByText("The preview has stopped");
  assert(await notice.isHidden());
  child.kill();
  await notice.waitFor();
});

test("another site's name for this server is refused", async (t) => {
  const desk = await openDesk(t, { "in.csv": MILK });
  const { address } = await desk.preview("in.csv");
  // The browser is told that shop.example is 127.0.0.1.
  const response = await desk.page.goto(address.replace("127.0.0.1", "shop.example"));
  assert.equal(response.status(), 403);
});
