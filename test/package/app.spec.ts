import { describe, expect, it } from '@jest/globals';
import { root } from '../support/process.js';
import { ADMIN_PASSWORD, signIn } from './support/visitor.js';
import { emptyFolder, tarball } from './support/workspace.js';

/** A repository of the checkout as it is now, changes that are not committed included. */
async function gitUrl(): Promise<string> {
  const repository = emptyFolder('repository');
  const git = `git --work-tree='${root}' -c user.name=test -c user.email=test@example.com`;
  await repository.run(
    `git init -q --bare && ${git} add -A -- ':/' ':/!*node_modules' && ${git} commit -qm Test`,
  );
  return `git+file://${repository.path}`;
}

describe('installed in an empty folder', () => {
  it.each([
    // Without install scripts, as under pnpm or a strict policy: the embedded PostgreSQL has one.
    ['the tarball', async () => `--ignore-scripts '${tarball}'`],
    ['a git URL', async () => `'${await gitUrl()}'`],
  ])('from %s, `npx annals serve` runs the app', async (_name, source) => {
    const folder = emptyFolder('app');
    await folder.run(`npm install ${await source()}`);

    const server = await folder.serve('npx annals serve', { ADMIN_PASSWORD });
    try {
      const admin = await signIn(server.url);
      const { id } = JSON.parse(
        await admin.text('/api/customers', { name: 'Acme', email: 'hello@acme.example' }),
      );

      expect(await admin.text(`/api/customers/${id}/events`)).toContain('Acme');
      expect(await admin.open('/')).toContain('CRM');
      expect(await admin.open('/console')).toContain('Annals');
      expect(await admin.open('/api/docs')).toMatch(/Annals|Swagger/);
      expect(JSON.parse(await admin.text('/api/docs-json')).components.schemas).toHaveProperty(
        'Credentials.properties.login',
      );
      expect(await folder.run('npx annals events list')).toContain(id);
    } finally {
      await server.stop();
    }
  });
});
