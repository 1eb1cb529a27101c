import type { Helper } from "@bluenoise/core";
import { serve } from "@bluenoise/internal/worker-serve";
import type { Jobs, News } from "./protocol.js";

// Each job's code loads when it is first needed.
async function run(job: keyof Jobs, argument: never, tell: (news: News) => void, helpers: Helper[]): Promise<unknown> {
  if (job === "make" || job === "rivals") return (await import("./make.js"))[job](argument, tell, helpers);
  if (job === "thumbnails" || job === "wholePhoto") return (await import("./thumbnails.js"))[job](argument);
  if (job === "kindOf") return (await import("./kinds.js")).kindOf(argument);
  if (job === "analyze") return (await import("./analyze.js")).analyze(argument);
  return (await import("./encode.js"))[job](argument);
}

const listener = serve<News>(
  ({ name, args }, tell, helpers) => run(name as keyof Jobs, args[0] as never, tell, helpers),
  (reply) => postMessage(reply),
);
onmessage = ({ data }) => listener(data);
