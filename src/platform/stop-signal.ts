const GRACE_MS = 45_000;

/** Aborts on SIGTERM or SIGINT. From then on the process has a limited time to end by itself. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // A repeat does not force the exit: under npm, one Ctrl-C arrives twice.
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => controller.abort());
  controller.signal.addEventListener('abort', () => {
    setTimeout(() => {
      console.error(`Still busy ${GRACE_MS / 1000} s after the signal to stop. Exiting anyway.`);
      process.exit(1);
    }, GRACE_MS).unref();
  });
  return controller.signal;
}
