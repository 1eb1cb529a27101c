// A plugin for TypeDoc, which copies the link to the manual as it is into pages of any depth.

export function load({ renderer }) {
  renderer.on("endPage", (page) => {
    const up = "../".repeat(page.url.split("/").length);
    page.contents = page.contents.replaceAll('href="../README.html"', `href="${up}README.html"`);
  });
}
