import { Notice } from "obsidian";
import { Listeners } from "../../base/listeners";
import { clockText, secondsLeft, type Timer } from "../../kitchen/cook/timers";

export interface RecipeTimer extends Timer {
  readonly recipe: string;
}

function chime(): void {
  if (!("AudioContext" in window)) return;
  const audio = new AudioContext();
  for (const at of [0, 0.3, 0.6, 1.3, 1.6, 1.9]) {
    const tone = new OscillatorNode(audio, { frequency: 880 });
    tone.connect(new GainNode(audio, { gain: 0.2 })).connect(audio.destination);
    tone.start(audio.currentTime + at);
    tone.stop(audio.currentTime + at + 0.18);
  }
  window.setTimeout(() => void audio.close(), 3000);
}

/** The running timers. They outlive cook mode, so that a cook can look something up meanwhile. */
export class Timers {
  /** Each timer, with its notice once it has rung. */
  private readonly timers = new Map<RecipeTimer, Notice | null>();
  private readonly listeners = new Listeners();
  private ticking: number | null = null;

  get all(): RecipeTimer[] {
    return [...this.timers.keys()];
  }

  /** Calls back when a timer starts or stops, and at every tick. */
  onTick(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  start(recipe: string, label: string, seconds: number): void {
    this.timers.set({ recipe, label, endsAt: Date.now() + seconds * 1000 }, null);
    this.ticking ??= window.setInterval(() => this.tick(), 250);
    this.tick();
  }

  stop(timer: RecipeTimer): void {
    this.timers.get(timer)?.hide();
    this.timers.delete(timer);
    this.tick();
  }

  /** Stops them all. */
  close(): void {
    for (const timer of this.all) this.stop(timer);
  }

  private tick(): void {
    for (const [timer, notice] of this.timers) {
      const over = -secondsLeft(timer, Date.now());
      if (notice || over < 0) continue;
      this.timers.set(
        timer,
        new Notice(
          `Time ${over > 5 ? `was up ${clockText(over)} ago` : "is up"} for ${timer.recipe}: ${timer.label}.`,
          0,
        ),
      );
      chime();
    }
    if (this.ticking !== null && [...this.timers.values()].every(Boolean)) {
      window.clearInterval(this.ticking);
      this.ticking = null;
    }
    this.listeners.tell();
  }
}
