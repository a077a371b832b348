import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Cluster } from '../dist/platform/embedded-database/cluster.js';
import { compare } from './compare.js';
import { report } from './report.js';

const stop = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());

try {
  const { values } = parseArgs({
    options: { quick: { type: 'boolean' }, only: { type: 'string' }, json: { type: 'boolean' } },
  });
  const workloads = await findWorkloads(values.only);
  const results = {};
  await withServer(async (server) => {
    for (const { name, module } of workloads) {
      const compared = await compare({
        name,
        module,
        server,
        quick: values.quick ?? false,
        signal: stop.signal,
      });
      for (const entry of Object.entries(compared)) console.log(report(...entry));
      Object.assign(results, compared);
    }
  });
  if (values.json) console.log(JSON.stringify(results));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

/** A workload is `workloads/<name>.js` or `workloads/<name>/index.js`. `only` lists names, with commas. */
async function findWorkloads(only) {
  const folder = new URL('workloads/', import.meta.url);
  const all = (await readdir(folder)).sort().map((entry) => ({
    name: entry.replace(/\.js$/, ''),
    module: new URL(entry.endsWith('.js') ? entry : `${entry}/index.js`, folder).href,
  }));
  if (only === undefined) return all;
  return [...new Set(only.split(',').map((name) => name.trim()))].map((wanted) => {
    const found = all.find(({ name }) => name === wanted);
    if (found) return found;
    throw new Error(
      `There is no workload "${wanted}". Choose from: ${all.map(({ name }) => name).join(', ')}.`,
    );
  });
}

/** One server for all sides, with PostgreSQL's defaults: every commit waits for the disk. */
async function withServer(work) {
  const folder = await mkdtemp(join(tmpdir(), 'annals-bench-'));
  let cluster;
  try {
    cluster = await Cluster.open(folder);
    await work(await cluster.start());
  } finally {
    await cluster?.stop('immediate');
    await rm(folder, { recursive: true, force: true });
  }
}
