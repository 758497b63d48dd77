// The worker is sent the compiled module, and then one message at a time. It replies in the message's own buffer.

import { startGo } from "./instance.js";

/** @type {ReturnType<typeof startGo>} */
let started;

const crashed = (/** @type {unknown} */ cause) => self.postMessage({ crashed: String(cause) });
const report = (/** @type {Uint8Array} */ progress) => self.postMessage({ progress });

self.onmessageerror = () => crashed("module");

self.onmessage = async ({ data }) => {
  try {
    if (!data.message) {
      started = startGo(data.module, { role: "worker", framed: data.framed, progress: report }, crashed);
      await started;
      return;
    }
    const { serve, memory } = await started;
    const reply = serve(data.message);
    self.postMessage({ reply, memory: memory.buffer.byteLength }, { transfer: [reply.buffer] });
  } catch (error) {
    crashed(error);
  }
};
