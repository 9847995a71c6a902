/** @typedef {[start: number, hertz: number, seconds: number]} Note */

/** @type {Record<string, {wave: OscillatorType, volume: number, notes: Note[]}>} */
const SOUNDS = {
  chime: { wave: "sine", volume: 0.3, notes: [[0, 784, 0.9], [0.11, 1175, 0.9], [0.22, 1568, 1.2]] },
  pop: { wave: "sine", volume: 0.4, notes: [[0, 440, 0.12], [0.09, 880, 0.25]] },
  coins: { wave: "triangle", volume: 0.3, notes: [[0, 1319, 0.2], [0.08, 1760, 0.3], [0.22, 1568, 0.2], [0.3, 2093, 0.8]] },
  fanfare: { wave: "triangle", volume: 0.22, notes: [[0, 523, 0.2], [0.13, 659, 0.2], [0.26, 784, 0.2], [0.42, 1047, 1.3], [0.42, 784, 1.3], [0.42, 659, 1.3]] },
  horn: { wave: "sawtooth", volume: 0.09, notes: [[0, 196, 0.35], [0, 294, 0.35], [0.32, 262, 1.4], [0.32, 392, 1.4]] },
};

/** @type {AudioContext | undefined} */
let audio;

/** @param {string} name */
function play(name) {
  const sound = SOUNDS[name];
  if (!sound) return;
  audio ??= new AudioContext();
  // OBS always allows sound. A browser wants a click first, and would save the notes up for it.
  if (audio.state === "suspended" && !("obsstudio" in window) && !navigator.userActivation?.hasBeenActive) return;
  audio.resume();
  for (const [start, frequency, seconds] of sound.notes) {
    const at = audio.currentTime + start;
    const tone = new OscillatorNode(audio, { type: sound.wave, frequency });
    const envelope = new GainNode(audio, { gain: 0 });
    envelope.gain.setValueAtTime(0, at).linearRampToValueAtTime(sound.volume, at + 0.012).exponentialRampToValueAtTime(0.001, at + seconds);
    tone.connect(envelope).connect(audio.destination);
    tone.start(at);
    tone.stop(at + seconds);
  }
}

