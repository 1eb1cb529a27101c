// Hands out a module's memory like a stack. Pages that are never touched cost nothing, so room may be generous.

export let top: usize = __heap_base;

/** The bytes may hold anything. */
export function allocate(bytes: usize): usize {
  const address = (top + 63) & ~63;
  const end = <u64>address + bytes;
  const missing = <i32>(end >> 16) + 1 - memory.size();
  // Growing is slow, so it goes in large steps where it can.
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 1)) < 0 && memory.grow(missing) < 0) unreachable();
  top = <usize>end;
  return address;
}

export function allocateZeros(bytes: usize): usize {
  const address = allocate(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

/** Gives back all that was allocated since `top` was `mark`. */
export function release(mark: usize): void {
  top = mark;
}

export function releaseAll(): void {
  top = __heap_base;
}
