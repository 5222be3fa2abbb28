// A folder in which to run the command, and a browser page to look at the result.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

const { SHELFINK, CHROMIUM } = process.env;
assert(SHELFINK && CHROMIUM, "run these tests through .ci/browser");

/** A product's name that is also markup, and a script's end. */
export const MARKUP = "</script><img src=x onerror=alert(1)><b>Tea</b> <!-- & $'";

let browser;
before(async () => {
  const args = ["--disable-quic", "--host-resolver-rules=MAP shop.example 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  browser = await chromium.launch({ executablePath: CHROMIUM, args });
});
after(() => browser.close());

/** The test fails if its page throws, or opens a dialog. */
export async function openDesk(test, files) {
  const folder = mkdtempSync(join(tmpdir(), "shelfink-"));
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const faults = [];
  const children = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => {
    faults.push(`dialog: ${dialog.message()}`);
    dialog.dismiss();
  });
  test.after(async () => {
    for (const child of children) child.kill();
    await page.close();
    rmSync(folder, { recursive: true });
    assert.deepEqual(faults, []);
  });

  const desk = {
    page,
    path: (name) => join(folder, name),
    write: (name, text) => writeFileSync(desk.path(name), text),
    run: (line) => execFileSync(SHELFINK, line.split(" "), { cwd: folder, stdio: "pipe" }),
    /** Starts `shelfink preview`, and opens its page. */
    async preview(line) {
      const child = spawn(SHELFINK, `preview --port 0 ${line}`.split(" "), { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
      children.push(child);
      const lines = createInterface(child.stdout);
      const [address] = await Promise.race([once(lines, "line"), once(lines, "close")]);
      assert(address, "the preview did not start");
      await page.goto(address);
      await page.locator("#products tr").first().waitFor();
      return { address, child };
    },
  };
  for (const [name, text] of Object.entries(files)) desk.write(name, text);
  return desk;
}

/** The colours that a part of the page has on the screen, as #rrggbb. */
export async function coloursOf(locator) {
  const png = await locator.screenshot();
  return locator.evaluate(async (_, bytes) => {
    const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
    canvas.drawImage(picture, 0, 0);
    const { buffer } = canvas.getImageData(0, 0, picture.width, picture.height).data;
    const hex = (pixel) => [0, 8, 16].map((shift) => ((pixel >> shift) & 255).toString(16).padStart(2, "0"));
    return [...new Set(new Uint32Array(buffer))].map((pixel) => `#${hex(pixel).join("")}`);
  }, [...png]);
}
