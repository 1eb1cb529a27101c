// Runs calls in workers. A worker does one call at a time, and cancelling a call ends its worker, since the generators
// are synchronous and cannot hear a message while they work. While cores are idle, a call may borrow other workers as its
// helpers, and keeps them until it ends.

import { InputError } from "./errors.js";
import type { Failure, HelpRequest, Reply, Request } from "./worker-messages.js";

/** A worker of a page or of Node. */
export interface Thread {
  post(request: Request | HelpRequest): void;
  end(): void;
  /** Whether it keeps Node from exiting. */
  setBusy?(isBusy: boolean): void;
}

export type StartThread = (receive: (reply: Reply) => void, fail: (error: Error) => void) => Thread;

export interface CallOptions<News> {
  signal?: AbortSignal;
  onNews?(news: News): void;
}

interface Call {
  request: Request;
  onNews?(news: unknown): void;
  resolve(answer: unknown): void;
  reject(reason: unknown): void;
}

interface Slot {
  thread: Thread;
  call?: Call;
  /** Its number among the call's helpers, if it is one. */
  helper?: number;
  idleTimer?: ReturnType<typeof setTimeout>;
}

export class WorkerPool<News> {
  private readonly slots = new Set<Slot>();
  private readonly waiting = new Set<Call>();
  /** Calls beyond this many wait their turn. */
  readonly size: number;
  private readonly cores: number;
  private readonly idleTime: number;

  /** A worker that has been idle for `idleTime` milliseconds ends, to free its memory. */
  constructor(
    private readonly startThread: StartThread,
    { cores, size = cores, idleTime = Infinity }: { cores: number; size?: number; idleTime?: number },
  ) {
    [this.cores, this.size, this.idleTime] = [cores, size, idleTime];
  }

  /** The request is copied before this returns. An aborted call rejects with the signal's reason. */
  async call(request: Request, { signal, onNews }: CallOptions<News> = {}): Promise<unknown> {
    signal?.throwIfAborted();
    let abort = (): void => {};
    try {
      return await new Promise((resolve, reject) => {
        const call = { request, onNews, resolve, reject };
        abort = () => this.drop(call, signal?.reason);
        signal?.addEventListener("abort", abort);
        this.startWaiting();
        // Posting copies a request. One that has to wait is copied here, since the caller may go on to change it.
        if (this.hasRoom()) this.start(call);
        else this.waiting.add(Object.assign(call, { request: structuredClone(request) }));
      });
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  /** Ends all workers. Calls that wait or run never settle. */
  close(): void {
    this.waiting.clear();
    for (const slot of this.slots) this.remove(slot);
  }

  private startWaiting(): void {
    for (const call of this.waiting) {
      if (!this.hasRoom()) return;
      this.waiting.delete(call);
      this.start(call);
    }
  }

  private busySlots(): Slot[] {
    return [...this.slots].filter((slot) => slot.call);
  }

  /** No call waits for a helper, even if there are then more threads than cores for a while. */
  private hasRoom(): boolean {
    return this.busySlots().filter((slot) => slot.helper === undefined).length < this.size;
  }

  private start(call: Call): void {
    try {
      const { thread } = this.occupy(call);
      thread.post({ ...call.request, idleCores: Math.max(0, this.cores - this.busySlots().length) });
    } catch (error) {
      this.drop(call, error);
    }
  }

  /** The call does without a helper for which there is no core any more. */
  private lend(call: Call, request: HelpRequest): void {
    const busy = this.busySlots();
    const lent = busy.find((slot) => slot.call === call && slot.helper === request.index);
    if (lent || busy.length < this.cores) (lent ?? this.occupy(call, request.index)).thread.post(request);
  }

  private occupy(call: Call, helper?: number): Slot {
    const slot = [...this.slots].find((slot) => !slot.call) ?? this.addSlot();
    clearTimeout(slot.idleTimer);
    slot.thread.setBusy?.(true);
    return Object.assign(slot, { call, helper });
  }

  private addSlot(): Slot {
    const slot: Slot = {
      thread: this.startThread(
        (reply) => this.receive(slot, reply),
        (error) => (slot.call && slot.helper === undefined ? this.drop(slot.call, error) : this.remove(slot)),
      ),
    };
    this.slots.add(slot);
    return slot;
  }

  private receive(slot: Slot, reply: Reply): void {
    const { call } = slot;
    if (!call) return;
    if ("help" in reply) return this.lend(call, reply);
    if ("news" in reply) {
      try {
        call.onNews?.(reply.news);
      } catch (error) {
        this.drop(call, error);
      }
      return;
    }
    for (const each of this.slots) if (each.call === call) this.rest(each);
    if ("answer" in reply) call.resolve(reply.answer);
    else call.reject(errorOf(reply.failure));
    this.startWaiting();
  }

  private rest(slot: Slot): void {
    slot.call = undefined;
    slot.thread.setBusy?.(false);
    if (this.idleTime === Infinity) return;
    slot.idleTimer = setTimeout(() => this.remove(slot), this.idleTime);
    // In Node, a timer would hold up the exit.
    (slot.idleTimer as { unref?(): void }).unref?.();
  }

  /** Fails a call that waits or runs. */
  private drop(call: Call, reason: unknown): void {
    this.waiting.delete(call);
    for (const slot of this.slots) if (slot.call === call) this.remove(slot);
    call.reject(reason);
    // Calls are often aborted together, so the next one gets no thread until the caller has had time to abort it too.
    if (this.waiting.size > 0) setTimeout(() => this.startWaiting());
  }

  private remove(slot: Slot): void {
    slot.call = undefined;
    this.slots.delete(slot);
    slot.thread.end();
  }
}

function errorOf({ name, message, option }: Failure): Error {
  return name === "InputError" ? new InputError(message, option) : Object.assign(new Error(message), { name });
}
