import { useEffect, useState } from 'preact/hooks';
import type { Step } from '../../src/core/tree.ts';

const PACE_MS = 1200;
/** A move with a note stays longer. */
const NOTE_MS = 1500;

export const prefersStillness = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export function useAutoplay(step: Step, fromTheStart: boolean, advance: (next: Step) => void) {
  const [playing, setPlaying] = useState(false);
  useEffect(() => setPlaying(fromTheStart && !prefersStillness()), [fromTheStart]);
  // `advance` is no dependency: a new one must not restart the wait.
  useEffect(() => {
    const { next } = step;
    if (!playing) return undefined;
    if (!next) return setPlaying(false);
    const timer = setTimeout(() => advance(next), PACE_MS + (step.node?.after ? NOTE_MS : 0));
    return () => clearTimeout(timer);
  }, [playing, step]);
  return { playing, stop: () => setPlaying(false), toggle: () => setPlaying(!playing) };
}
