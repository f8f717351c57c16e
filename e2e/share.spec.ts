import { createHash } from "node:crypto";
import jsQR from "jsqr";
import { expectAccessibleDialog } from "./accessibility.ts";
import { MONACO_CHUNK, Playground, expect, plainLink, test } from "./playground.ts";
import { DETACH_AND_REHASH } from "./snippets.ts";

const linkField = ({ dialog }: Playground) => dialog.getByRole("textbox", { name: "Link" });
const qrCode = ({ dialog }: Playground) => dialog.getByRole("img", { name: "QR code" });

/** Reads the code from the pixels on screen. */
async function scan(playground: Playground) {
  const png = (await qrCode(playground).screenshot()).toString("base64");
  const { width, height, pixels } = await playground.page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d") as OffscreenCanvasRenderingContext2D;
    context.drawImage(image, 0, 0);
    return { width, height, pixels: new Uint8Array(context.getImageData(0, 0, width, height).data) };
  }, png);
  return jsQR(Uint8ClampedArray.from(pixels), width, height)?.data;
}

/** A comment that does not compress. */
function noise(lines: number) {
  const line = (_: unknown, index: number) =>
    `// ${createHash("sha256").update(`${index}`).digest("base64")}`;
  return Array.from({ length: lines }, line).join("\n");
}

test("Share gives the link as a large QR code, with or without the step", async ({
  playground,
  recipient,
}) => {
  const { page, dialog } = playground;
  await playground.visit("/");
  const step = await playground.step();
  await playground.button("Share").click();
  await expect(linkField(playground)).toHaveValue(page.url());
  expect(await scan(playground)).toBe(page.url());
  expect((await qrCode(playground).boundingBox())?.height).toBeGreaterThan(560);
  await expectAccessibleDialog(playground);

  await playground.press("PageDown");
  await playground.expectStep(step + 1);
  await expect(linkField(playground)).toHaveValue(page.url());

  await dialog.getByLabel("Open at this step").uncheck();
  await recipient.visit(await linkField(playground).inputValue());
  await recipient.expectStep(0);

  await playground.closeDialog();
  await expect(playground.button("Share")).toBeFocused();
  await playground.press("ArrowRight");
  await playground.expectStep(step + 2);
});

test("a link to this computer says so, until a public address is set", async ({ playground }) => {
  const { page, dialog } = playground;
  await playground.open(DETACH_AND_REHASH);
  await playground.button("Share").click();
  await expect(dialog).toContainText("only on this computer");
  await dialog.getByLabel("Public address").fill("not an address");
  await expect(dialog).toContainText("no http or https address");
  await dialog.getByLabel("Public address").fill("example.edu/scope/");
  await expect(dialog).not.toContainText("only on this computer");
  await page.reload();
  await playground.expectRun("done");
  expect(await playground.share()).toBe(`https://example.edu/scope/${new URL(page.url()).hash}`);
});

test("a long link says what it is too long for", async ({ playground }) => {
  const { dialog } = playground;
  await playground.open(noise(50));
  await playground.button("Share").click();
  await expect(dialog).toContainText("too long for most chats");
  await expect(qrCode(playground)).toBeVisible();
  await playground.open(noise(80));
  await playground.button("Share").click();
  await expect(dialog).toContainText("too long for a QR code");
  await expect(qrCode(playground)).toHaveCount(0);
});

test("over plain HTTP, edits are kept and Share still copies", async ({ context, baseURL }) => {
  // Loopback counts as secure, so the test's own server answers under another name.
  const origin = "http://classroom.test";
  await context.route(`${origin}/**`, async (route) =>
    route.fulfill({
      response: await route.fetch({
        url:
          baseURL +
          route
            .request()
            .url()
            .slice(origin.length + 1),
      }),
    }),
  );
  await context.route(MONACO_CHUNK, (route) => route.abort());
  const playground = new Playground(await context.newPage());
  const { page } = playground;
  await playground.visit(origin + plainLink("1"));
  expect(await page.evaluate(() => [navigator.clipboard, crypto.subtle])).toEqual([undefined, undefined]);
  await playground.write(DETACH_AND_REHASH);
  await playground.visit(`${origin}/`);
  await playground.expectSource(DETACH_AND_REHASH);

  await playground.button("Share").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = page.url();
  await playground.closeDialog();
  await playground.press("ArrowRight");
  await playground.expectStep(1);
  await playground.write("");
  await playground.press("ControlOrMeta+v");
  await playground.expectSource(link);

  await page.evaluate(() => (document.execCommand = () => false));
  await playground.button("Share").click();
  await expect(playground.dialog).toContainText("Copy this link by hand");
  await expect(linkField(playground)).toBeFocused();
});
