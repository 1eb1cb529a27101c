import type { Jobs, News, Reply } from "./protocol.js";

const reply = (message: Reply): void => postMessage(message);
const tell = (news: News): void => reply({ news });

// Each job's code loads when it is first needed.
async function run({ job, argument }: { job: keyof Jobs; argument: never }): Promise<unknown> {
  if (job === "make") return (await import("./make.js")).make(argument, tell);
  if (job === "rivals") return (await import("./make.js")).rivals(argument);
  if (job === "analyze") return (await import("./analyze.js")).analyze(argument);
  return (await import("./encode.js"))[job](argument);
}

onmessage = ({ data }) =>
  run(data).then(
    (answer) => reply({ answer }),
    ({ message, option }) => reply({ failure: { message: String(message), option } }),
  );
