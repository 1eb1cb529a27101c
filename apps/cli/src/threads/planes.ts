import { setPlane, texelCount, type Texture, type TexturePlugin } from "@bluenoise/core";
import type { RunNews } from "@bluenoise/internal/worker-serve";
import type { TaskPool } from "./pool.js";

/** Small planes go to a thread several at a time, so that it seldom waits for its next task. */
const TEXELS_IN_A_TASK = 2 ** 16;

/** Gives what `plugin.generate` does. `onTexels` hears of each further amount of work that is done. */
export async function generateInPool(
  pool: TaskPool,
  plugin: TexturePlugin,
  options: Record<string, unknown>,
  onTexels: (texels: number) => void,
): Promise<Texture> {
  const plan = plugin.plan(options);
  const [count, texels] = [plan.channels * plan.layers, texelCount(plan.shape)];
  const texture = { ...plan, ranks: new Uint32Array(count * texels) };
  const inATask = Math.ceil(Math.min(TEXELS_IN_A_TASK / texels, count / pool.size));
  const tasks = Array.from({ length: Math.ceil(count / inATask) }, async (_, task) => {
    const planes = [];
    for (let index = task * inATask; index < count && planes.length < inATask; index++)
      planes.push({ layer: Math.floor(index / plan.channels), channel: index % plan.channels });
    let done = 0;
    const onNews = (news: RunNews): void => {
      if (!("progress" in news)) return;
      onTexels((news.progress.fraction - done) * planes.length * texels);
      done = news.progress.fraction;
    };
    const ranks = (await pool.call({ name: plugin.name, args: [options, planes] }, { onNews })) as Uint32Array[];
    planes.forEach((plane, index) => setPlane(texture, plane, ranks[index]));
  });
  await Promise.all(tasks);
  return texture;
}
