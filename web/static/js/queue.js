// The page's one worker, and the messages that wait for it.

import { worker as workerSource } from "eliminant:build";
import { loadModule } from "./pack.js";
import { framed } from "./place.js";
import { Trouble } from "./trouble.js";

/**
 * @typedef {object} Job
 * @property {string} message
 * @property {(reply: Uint8Array<ArrayBuffer>) => void} resolve Must not keep the bytes.
 * @property {(error: unknown) => void} reject
 * @property {(text: string) => void} [onProgress]
 */

/** How long a cancelled job may go on, in milliseconds. A short one ends sooner than a new worker starts. */
const GRACE = 40;
/** WebAssembly never gives memory back, so a worker that has grown past this is replaced. */
const MOST_IDLE_BYTES = 384 << 20;
/**
 * A course may hold many frames, each with a worker of its own, so a frame ends its worker after this many idle
 * milliseconds. It waits longer after long work, which a new worker would have to do again for a click.
 */
const FRAME_IDLE = 1500;
const IDLE_PER_WORK = 10;

/** @type {Job[]} */
const waiting = [];
/** @type {Job | undefined} */
let running;
/** @type {Worker | undefined} */
let worker;
/** @type {string | undefined} */
let workerAddress;
let startedAt = 0;
let idleTimer = 0;
/**
 * Messages and replies travel as bytes in this one buffer, which goes to the worker and back.
 * For a long text, fresh memory would take several times as long as filling it.
 */
let envelope = new ArrayBuffer(0);

export const decode = (/** @type {Uint8Array} */ bytes) => new TextDecoder().decode(bytes);

/**
 * Ends the running job, and goes on with the next.
 * @param {boolean} keepWorker
 */
function finish(keepWorker) {
  if (!keepWorker) {
    worker?.terminate();
    worker = undefined;
    envelope = new ArrayBuffer(0);
  }
  running = undefined;
  clearTimeout(idleTimer);
  if (framed && worker) {
    const worked = performance.now() - startedAt;
    idleTimer = setTimeout(() => finish(false), Math.max(FRAME_IDLE, IDLE_PER_WORK * worked));
  }
  runNext();
}

/** @param {WebAssembly.Module} module */
function startWorker(module) {
  workerAddress ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  const own = new Worker(workerAddress);
  const fail = (/** @type {Trouble} */ trouble) => {
    if (worker !== own) return;
    running?.reject(trouble);
    finish(false);
  };
  own.onerror = (event) => fail(event.message ? new Trouble("crashed", event.message) : new Trouble("blocked", "worker"));
  own.onmessage = ({ data }) => {
    if (worker !== own) return;
    if (data.progress) running?.onProgress?.(decode(data.progress));
    else if (!data.reply) fail(new Trouble("crashed", data.crashed));
    else {
      running?.resolve(data.reply);
      envelope = data.reply.buffer;
      finish(data.memory <= MOST_IDLE_BYTES);
    }
  };
  own.postMessage({ module, framed });
  return own;
}

/** Starts the worker, if it is not running. */
export async function readyWorker() {
  const module = await loadModule();
  try {
    worker ??= startWorker(module);
    return worker;
  } catch (error) {
    throw new Trouble("blocked", error);
  }
}

/**
 * @param {Worker} to
 * @param {string} text
 */
function send(to, text) {
  const mostBytes = 3 * text.length;
  if (envelope.byteLength < mostBytes) envelope = new ArrayBuffer(mostBytes);
  const { written } = new TextEncoder().encodeInto(text, new Uint8Array(envelope));
  to.postMessage({ message: new Uint8Array(envelope, 0, written) }, [envelope]);
}

async function runNext() {
  const job = running ? undefined : waiting.shift();
  if (!job) return;
  running = job;
  clearTimeout(idleTimer);
  try {
    const ready = worker ?? (await readyWorker());
    startedAt = performance.now();
    if (running === job) send(ready, job.message);
  } catch (error) {
    job.reject(error);
    if (running === job) finish(false);
  }
}

/**
 * Sends a message to the page's one worker, in its turn.
 * @template T
 * @param {string} message
 * @param {(reply: Uint8Array<ArrayBuffer>) => T} read Makes the result of the reply, whose bytes last only until it returns.
 * @param {CallOptions} options
 * @returns {Promise<T>}
 */
export function call(message, read, { signal, onProgress }) {
  /** @type {() => void} */
  let cancel;
  return new Promise((resolve, reject) => {
    // A huge reply may be too much to read, which must not hold up the jobs that wait.
    const finished = (/** @type {Uint8Array<ArrayBuffer>} */ reply) => {
      try {
        resolve(read(reply));
      } catch (error) {
        reject(error);
      }
    };
    /** @type {Job} */
    const job = { message, resolve: finished, reject, onProgress };
    cancel = () => {
      job.onProgress = undefined;
      reject(new Trouble("cancelled"));
      if (waiting.includes(job)) waiting.splice(waiting.indexOf(job), 1);
      else setTimeout(() => running === job && finish(false), GRACE);
    };
    if (signal?.aborted) return cancel();
    signal?.addEventListener("abort", cancel);
    waiting.push(job);
    runNext();
  }).finally(() => signal?.removeEventListener("abort", cancel));
}
