import { delimiter, join } from 'node:path';
import { Folder } from './folder.js';
import { cache, copy, emptyFolder, shared, tarball, workspace } from './workspace.js';

export type ModuleFormat = 'esm' | 'cjs';

/** A new project from `nest new`, with the packed package installed and nothing wired. It is the caller's own. */
export async function newNestProject(format: ModuleFormat): Promise<Folder> {
  const installed = await shared(workspace, `installed-${format}`, async (draft) => {
    await copy(await nestNew(format), draft);
    await draft.run(`npm install '${tarball}'`);
  });
  const project = emptyFolder(format);
  await copy(installed, project);
  return format === 'cjs' ? new JestProject(project.path, await nodeForJest()) : project;
}

/** What `nest new` leaves, without this package. Change only a copy of it. */
export function nestNew(format: ModuleFormat): Promise<Folder> {
  return shared(cache, `new-${format}`, async (draft) => {
    const cli = await shared(cache, 'nest-cli', (folder) =>
      folder.run('npm install --prefix . @nestjs/cli@12'),
    );
    const options =
      '--directory . --skip-git --skip-install --no-observe --skip-skills --no-interactive -p npm';
    await draft.run(`'${cli.path}/node_modules/.bin/nest' new bank --type ${format} ${options}`);
    await draft.run('npm install');
  });
}

async function nodeForJest(): Promise<string> {
  const node = await shared(cache, 'node-24', (folder) => folder.run('npm install --prefix . node@24'));
  return join(node.path, 'node_modules/node/bin');
}

/** Nest is ES modules, which Jest can `require` only from Node 24.9 on. All but the tests run on this Node. */
class JestProject extends Folder {
  constructor(
    path: string,
    private readonly node: string,
  ) {
    super(path);
  }

  protected override environment(command: string) {
    const env = super.environment(command);
    return /^npm (run )?test/.test(command) ? { ...env, PATH: this.node + delimiter + env.PATH } : env;
  }
}
