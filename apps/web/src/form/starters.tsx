import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Page } from "../page.js";
import { Runner } from "../runner.js";
import { filesIn, INPUT, textsIn } from "../tool.js";
import { paintsMap } from "../views/painted-map.js";
import { withLabels } from "../words.js";
import { keyOf, type Work } from "../work.js";
import type { Request } from "../worker/protocol.js";
import { hidingPreset } from "./presets.js";
import { only } from "./rules.js";
import { chosenStarter, withStarter } from "./starter-texts.js";

/** In pixels of the page. A tile shows the middle of its picture, so that no picture is ever scaled. */
const SIZE = [128, 64];
/** The options that belong to the user's input, and so hold for its thumbnails. */
const OF_THE_INPUT = ["mesh", "materials", "columns", "geographic", "rotate"];

const painter = new Runner("thumbnails");

/** The presets, each as a small picture of what it makes of the user's own input. */
export function Starters({ page, work }: { page: Page; work: Work }): VNode | null {
  const { tool, given } = page;
  const [pictures, setPictures] = useState<(ImageBitmap | undefined)[]>();
  // They wait for the result, so as not to slow it, and then follow its input.
  const made = work.shown?.request ?? (work.status === "working" ? undefined : page.request);
  const requests = made ? thumbnailRequests(page, made) : [];
  const key = requests.map((request) => keyOf({ ...request, paint: undefined })).join();
  useEffect(() => {
    const size = SIZE.map((length) => Math.round(length * devicePixelRatio));
    if (requests.length > 0) painter.run({ requests, size }).then(setPictures, () => setPictures([]));
    return () => painter.cancel();
  }, [key]);
  if (tool.starters.length === 0) return null;
  const chosen = chosenStarter(tool, given);
  const own = hidingPreset(tool, given).map((name) => `\`${name}\``);
  const staying = own.length > 0 ? `Your own choices stay over it: ${own.join(", ")}.` : "";
  return (
    <section class="presets">
      <h2 id="presets">Presets</h2>
      <div role="group" aria-labelledby="presets" aria-busy={!pictures}>
        {tool.starters.map((starter, index) => (
          <button
            type="button"
            aria-pressed={starter === chosen}
            title={starter.about}
            onClick={() => page.start(starter.texts)}
          >
            <span class="thumbnail">
              <Bitmap picture={pictures?.[index]} />
            </span>
            {starter.label}
          </button>
        ))}
      </div>
      <p class="help">{chosen ? withLabels(`${chosen.about}. ${staying}`, tool) : "Your own options."}</p>
    </section>
  );
}

function thumbnailRequests(page: Page, made: Request): Request[] {
  const { tool } = page;
  const own = { ...only(made.texts, (name) => OF_THE_INPUT.includes(name)), ...Object.fromEntries(made.files) };
  const choices = { given: { ...tool.example, ...own }, aside: {} };
  return tool.starters.map(({ texts, small }) => {
    const { given } = withStarter(tool, choices, { ...texts, ...small });
    const files = filesIn(given);
    // A preset may need the painted map although the present options do not.
    const paint = paintsMap(tool, textsIn(given), files) ? page.text("map") : undefined;
    return { ...made, texts: textsIn(given), files, paint, unsuited: files.keys().next().value ?? INPUT };
  });
}

export function Bitmap({ picture, density = devicePixelRatio }: { picture?: ImageBitmap; density?: number }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width = 0, height = 0 } = picture ?? {};
  useLayoutEffect(() => void (picture && canvas.current?.getContext("2d")?.drawImage(picture, 0, 0)), [picture]);
  return <canvas ref={canvas} {...{ width, height }} style={{ width: width / density }} />;
}
