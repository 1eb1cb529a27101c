import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

interface Ticks {
  ticks: number;
  isPlaying: boolean;
  setPlaying(isPlaying: boolean): void;
}

/** Counts up every so many milliseconds, or never for 0. It starts paused for those who want no motion. */
export function useTicks(milliseconds: number, startsPlaying = true): Ticks {
  const [ticks, setTicks] = useState(0);
  const [isPlaying, setPlaying] = useState(
    () => startsPlaying && !matchMedia("(prefers-reduced-motion: reduce)").matches,
  );
  useEffect(() => {
    if (!isPlaying || !milliseconds) return undefined;
    // A slow device gets fewer frames, and not a queue of them.
    const timer = setTimeout(() => setTicks(ticks + 1), milliseconds);
    return () => clearTimeout(timer);
  }, [ticks, isPlaying, milliseconds]);
  return { ticks, isPlaying, setPlaying };
}

export function Motion({ isPlaying, setPlaying }: Ticks): VNode {
  return (
    <button type="button" onClick={() => setPlaying(!isPlaying)}>
      {isPlaying ? "Pause" : "Play"}
    </button>
  );
}
