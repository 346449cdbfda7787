// Reads the screen. Text that is in the DOM may still be scrolled away, clipped, covered or transparent.

/** Each character of these elements that is on the screen, with the contrast of its pixels from 0 to 255. */
async function drawnCharacters(locator) {
  const picture = (await locator.page().screenshot({ scale: "css" })).toString("base64");
  return locator.evaluateAll(async (roots, encoded) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d", { willReadFrequently: true });
    canvas.drawImage(image, 0, 0);
    const contrastIn = ({ x, y, width, height }) => {
      const greens = canvas
        .getImageData(x, y, Math.ceil(width), Math.ceil(height))
        .data.filter((_, at) => at % 4 === 1);
      return Math.max(...greens) - Math.min(...greens);
    };
    return roots.map((root) => {
      const found = [];
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      while (walker.nextNode()) {
        const node = walker.currentNode;
        for (const [index, character] of node.data.split("").entries()) {
          const range = new Range();
          range.setStart(node, index);
          range.setEnd(node, index + 1);
          const box = range.getBoundingClientRect();
          const isOnTop = (share) =>
            root.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height * share));
          if (/\s/.test(character)) found.push({ character: " " });
          else if (box.width > 0 && isOnTop(0.2) && isOnTop(0.8) && contrastIn(box) > 20)
            found.push({ character, contrast: contrastIn(box) });
        }
      }
      return found;
    });
  }, picture);
}

/** For each element that shows any, the text that a user can read without scrolling. */
export async function drawnTexts(locator) {
  const texts = (await drawnCharacters(locator)).map((found) => found.map(({ character }) => character).join(""));
  return texts.map((text) => text.replace(/ +/g, " ").trim()).filter(Boolean);
}

export async function drawnText(locator) {
  return (await drawnTexts(locator)).join("\n");
}

/** How strongly the element's text stands out. */
export async function drawnContrast(locator) {
  return Math.max(0, ...(await drawnCharacters(locator)).flat().map(({ contrast = 0 }) => contrast));
}
