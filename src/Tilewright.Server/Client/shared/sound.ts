// Quiet sounds and vibration. The sounds are made here, like a small wooden xylophone, so there is nothing to fetch.

import { isOn } from "./settings.js";

interface Cue {
  /** Pitches in hertz, struck one after another. */
  readonly notes: readonly number[];
  readonly ringSeconds: number;
  readonly buzzMs: readonly number[];
}

const cues = {
  tile: { notes: [330], ringSeconds: 0.06, buzzMs: [8] },
  played: { notes: [523, 784], ringSeconds: 0.25, buzzMs: [15] },
  turn: { notes: [659], ringSeconds: 0.35, buzzMs: [25] },
  refused: { notes: [196, 165], ringSeconds: 0.15, buzzMs: [30, 50, 30] },
  bingo: { notes: [523, 659, 784, 1047, 1319], ringSeconds: 0.45, buzzMs: [20, 40, 20, 40, 60] },
  won: { notes: [392, 523, 659, 784, 659, 1047], ringSeconds: 0.6, buzzMs: [30, 60, 30, 60, 90] },
  ended: { notes: [523, 440, 392], ringSeconds: 0.5, buzzMs: [40] },
} satisfies Record<string, Cue>;

const noteGapSeconds = 0.085;
const volume = 0.09;
let audio: AudioContext | undefined;

export function cue(name: keyof typeof cues, delayMs = 0): void {
  // Browsers allow neither until the page has been touched. The timer keeps opening the speaker out of the gesture.
  if (document.hidden || ("userActivation" in navigator && !navigator.userActivation.hasBeenActive)) return;
  setTimeout(() => {
    if (isOn("vibration") && "vibrate" in navigator) navigator.vibrate([...cues[name].buzzMs]);
    if (isOn("sound")) sound(cues[name]);
  }, delayMs);
}

function sound({ notes, ringSeconds }: Cue): void {
  audio ??= new AudioContext();
  if (audio.state === "suspended") void audio.resume();
  for (const [index, frequency] of notes.entries()) {
    const start = audio.currentTime + index * noteGapSeconds;
    const bar = new OscillatorNode(audio, { type: "triangle", frequency });
    const loudness = new GainNode(audio, { gain: 0 });
    loudness.gain.setValueAtTime(0, start);
    loudness.gain.linearRampToValueAtTime(volume, start + 0.004);
    loudness.gain.exponentialRampToValueAtTime(0.0001, start + ringSeconds);
    bar.connect(loudness).connect(audio.destination);
    bar.start(start);
    bar.stop(start + ringSeconds);
  }
}
