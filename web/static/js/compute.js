import { newerRelease } from "./newer.js";
import { call, decode } from "./queue.js";
import { Trouble, explain } from "./trouble.js";

/** @param {unknown} request */
function asJSON(request) {
  try {
    // A value that JSON cannot hold becomes one that no field takes, so that the error names its field.
    const unfit = (/** @type {unknown} */ value) =>
      ["bigint", "function", "symbol"].includes(typeof value) || (typeof value === "number" && !Number.isFinite(value));
    return JSON.stringify(request, (_, value) => (unfit(value) ? [] : value));
  } catch {
    return "null";
  }
}

/**
 * Eliminant.compute, which docs/api.md describes.
 * @param {unknown} request
 * @param {ComputeOptions} [options]
 * @returns {Promise<object>}
 */
export async function compute(request, options) {
  const text = asJSON(request);
  try {
    const { signal, onProgress } = options ?? {};
    const report = (/** @type {string} */ progress) => queueMicrotask(() => onProgress?.(JSON.parse(progress)));
    if (!signal?.aborted) report('{"done":0,"total":0}');
    return JSON.parse(await call(`compute\n${text}`, decode, { signal, onProgress: report }));
  } catch (error) {
    const newer = await newerRelease(error);
    if (newer) return newer.compute(request, options);
    const code = error instanceof Trouble && error.key === "cancelled" ? "cancelled" : "internal";
    return { ok: false, error: { code, message: explain(error, /"lang":"fr"/.test(text) ? "fr" : "en") } };
  }
}
