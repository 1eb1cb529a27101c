import type { Plane, PointSet } from "@bluenoise/core";
import { Runner } from "./runner.js";
import type { Curve, Failure, Jobs, Made, News, Report, Request } from "./worker/protocol.js";

/** Larger results are not measured unasked: it would take long, and much memory. */
const MOST_ANALYSED = 2 ** 22;
/** Long enough that typing 2048 does not first make 2, 20 and 204. */
const TYPING_PAUSE = 250;
/** A job that is younger may finish before the next, so that the picture follows a slider. An older one is ended. */
const QUICK = 500;

const [maker, analyst] = [new Runner("make"), new Runner("analyze")];

/** A result, with the request that it answers. */
export type Shown = Made & { request: Request; milliseconds: number; messages: string[]; errors: number[] };

/** Equal for requests that give the same result. */
export function keyOf(request?: Request): string {
  const { texts, sample, shown, paint, files = [], more = [] } = request ?? {};
  const stamps = [...files.values(), ...more].map(({ name, size, lastModified }) => [name, size, lastModified]);
  return JSON.stringify([texts, sample, shown, paint, stamps]);
}

/** Makes and measures what a page asks for, and holds how far that has come. */
export class Work {
  status: "working" | "done" | "cancelled" | "failed" = "working";
  fraction = 0;
  failure?: Failure;
  shown?: Shown;
  /** The points so far, of a generator that improves them. */
  live?: PointSet;
  /** The spectrum that was asked for, and that of the points now. */
  target?: Curve;
  achieved?: Curve;
  /** Only ever of the finished result that is shown; or why there is none. */
  report?: Report | string;
  /** For files that are compared: their request, with the plane that is shown as options. */
  measured?: Request;

  /** Hears which options the worker has changed to suit a new file. */
  onSuited: (texts: Record<string, string>) => void = () => {};

  private next?: Request;
  private started?: Request;
  private startedAt = 0;
  private timer?: number;

  constructor(private readonly onChange: () => void) {}

  make(request: Request, isTyping = false): void {
    this.next = request;
    this.status = "working";
    this.report = this.measured = undefined;
    analyst.cancel();
    clearTimeout(this.timer);
    const wait = isTyping ? TYPING_PAUSE : maker.isBusy ? Math.max(60, this.startedAt + QUICK - performance.now()) : 0;
    this.timer = window.setTimeout(() => void this.start(), wait);
    this.onChange();
  }

  cancel(): void {
    clearTimeout(this.timer);
    maker.cancel();
    analyst.cancel();
    this.status = "cancelled";
    this.next = this.live = this.achieved = this.report = undefined;
    this.onChange();
  }

  /** Measures what is shown, or this plane of it. */
  measure(plane?: Plane): void {
    const { shown, status, started } = this;
    const settle = (report: Report | string): void => {
      this.report = report;
      if (typeof report === "object") {
        this.achieved = report.achieved;
        const faulty = report.verdicts.flatMap(({ name = "", isFault }) => (isFault ? [name] : []));
        if (this.measured && faulty.length < report.verdicts.length) this.measured.faulty = faulty;
      }
      this.onChange();
    };
    const run = (job: Jobs["analyze"][0]): void =>
      void analyst.run(job).then(settle, ({ message }: Failure) => settle(message));
    if (status === "done" && shown && sizeOf(shown.result) > MOST_ANALYSED)
      return settle("This is too large to measure here. Download it, and use bluenoise analyze.");
    // Files are compared even if the one that is shown cannot be read.
    if (started?.described.showsInput && (status === "done" || status === "failed")) {
      const chosen = Object.entries((status === "done" && plane) || {}).map(([name, at]) => [name, String(at || "")]);
      this.measured = { ...started, texts: { ...Object.fromEntries(chosen), ...started.texts } };
      this.onChange();
      return run({ request: this.measured, errors: [] });
    }
    if (!shown || status !== "done") return;
    const { samples, request, errors, original, density, mesh } = shown;
    // Keys are not samples, so what is measured is each pixel's first sample.
    const result = samples
      ? { ...samples, layers: 1, data: samples.data.slice(0, samples.data.length / samples.layers) }
      : shown.result;
    run({ result, request, errors, image: original ?? density, mesh, plane, target: this.target });
  }

  private async start(): Promise<void> {
    const request = this.next;
    if (!request) return;
    clearTimeout(this.timer);
    Object.assign(this, { next: undefined, started: request, fraction: 0, startedAt: performance.now() });
    const heard = { messages: [] as string[], errors: [] as number[] };
    try {
      const made = await maker.run(request, (news) => this.hear(news, heard, request));
      const milliseconds = Math.round(performance.now() - this.startedAt);
      const texts = { ...request.texts, ...made.settled };
      this.shown = { ...made, ...heard, request: { ...request, texts }, milliseconds };
      this.failure = undefined;
      if (!this.next) this.status = "done";
    } catch (failure) {
      if (!this.next) Object.assign(this, { failure, status: "failed" });
    }
    analyst.cancel();
    this.live = undefined;
    this.onChange();
    if (this.next && performance.now() - this.startedAt < QUICK) void this.start();
  }

  private hear(
    { fraction, error, points, message, target, suited }: News,
    heard: Pick<Shown, "messages" | "errors">,
    request: Request,
  ): void {
    if (suited) Object.assign(request.texts, suited);
    if (suited && !this.next) this.onSuited(suited);
    if (error !== undefined) heard.errors.push(error);
    if (message) heard.messages.push(message);
    this.fraction = fraction ?? this.fraction;
    this.target = target ?? this.target;
    // A quick job would only flash its first steps.
    if (points && performance.now() - this.startedAt > 150) this.live = points;
    if (points && this.target && !analyst.isBusy && !this.next && sizeOf(points) < 1e5) {
      analyst.run({ result: points, request, errors: [] }).then(
        ({ achieved }) => void (this.achieved = achieved),
        () => {},
      );
    }
    this.onChange();
  }
}

function sizeOf(result: Made["result"]): number {
  if (result.kind === "texture") return result.ranks.length / result.channels / result.layers;
  if (result.kind === "image") return result.width * result.height;
  return result.kind === "vectors" ? result.data.length / result.channels : result.coordinates.length;
}
