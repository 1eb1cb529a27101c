// Runs calls in workers. A worker does one call at a time, and cancelling a call ends its worker, since the generators
// are synchronous and cannot hear a message while they work.

import { InputError } from "@bluenoise/internal/errors";
import type { Failure, Reply, Request } from "./messages.js";

/** A worker of a page or of Node. */
export interface Thread {
  post(request: Request): void;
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
  idleTimer?: ReturnType<typeof setTimeout>;
}

export class WorkerPool<News> {
  private readonly slots = new Set<Slot>();
  private readonly waiting = new Set<Call>();

  /** Calls beyond `size` wait their turn. A worker that has been idle for `idleTime` milliseconds ends, to free its memory. */
  constructor(
    private readonly startThread: StartThread,
    private readonly size: number,
    private readonly idleTime = Infinity,
  ) {}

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

  private startWaiting(): void {
    for (const call of this.waiting) {
      if (!this.hasRoom()) return;
      this.waiting.delete(call);
      this.start(call);
    }
  }

  private hasRoom(): boolean {
    return [...this.slots].filter((slot) => slot.call).length < this.size;
  }

  private start(call: Call): void {
    try {
      const slot = [...this.slots].find((slot) => !slot.call) ?? this.addSlot();
      clearTimeout(slot.idleTimer);
      slot.call = call;
      slot.thread.setBusy?.(true);
      slot.thread.post(call.request);
    } catch (error) {
      this.drop(call, error);
    }
  }

  private addSlot(): Slot {
    const slot: Slot = {
      thread: this.startThread(
        (reply) => this.receive(slot, reply),
        (error) => (slot.call ? this.drop(slot.call, error) : this.remove(slot)),
      ),
    };
    this.slots.add(slot);
    return slot;
  }

  private receive(slot: Slot, reply: Reply): void {
    const { call } = slot;
    if (!call) return;
    if ("news" in reply) {
      try {
        call.onNews?.(reply.news);
      } catch (error) {
        this.drop(call, error);
      }
      return;
    }
    this.rest(slot);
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
