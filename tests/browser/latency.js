// Measures the time from saving a layout to its pictures on the page: `.ci/browser latency.js`

import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { openDesk } from "./desk.js";

const PRODUCTS = 50_000;
const SAVES = 15;

test(`saving a layout with ${PRODUCTS} products open`, async (t) => {
  const sample = readFileSync(new URL("../../examples/catalogue.csv", import.meta.url), "utf8");
  const [header, ...rows] = sample.trim().split("\n");
  const catalogue = Array.from({ length: PRODUCTS }, (_, index) => rows[index % rows.length]);
  const desk = await openDesk(t, { "in.csv": [header, ...catalogue].join("\n") });
  const layout = desk.run("layout show auto").toString();
  desk.write("label.kdl", layout);
  await desk.preview("in.csv --layout label.kdl");

  const times = [];
  for (let save = 0; save < SAVES; save++) {
    // The count of notes is under way by then, as it would be for a designer.
    await sleep(700);
    const painted = await desk.page.evaluateHandle(() => ({
      at: new Promise((resolve) => {
        const afterPaint = () => requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
        new MutationObserver(afterPaint).observe(document.getElementById("products"), { childList: true });
      }),
    }));
    const saved = Date.now();
    desk.write("label.kdl", `${layout}// ${save}\n`);
    times.push((await painted.evaluate(({ at }) => at)) - saved);
  }
  times.sort((a, b) => a - b);
  const labels = await desk.page.locator(".glass").count();
  t.diagnostic(`${labels} labels: least ${times[0]} ms, median ${times[SAVES >> 1]} ms, most ${times.at(-1)} ms`);
});
