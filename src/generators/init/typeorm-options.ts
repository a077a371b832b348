import type TS from 'typescript';
import type { Project } from '../project/project.js';
import { ts } from '../syntax/compiler.js';
import { callsOf, isNamed, placeOf, stringOf, unwrap } from '../syntax/nodes.js';
import { origin, returnsOf, settingOf } from '../syntax/values.js';

/** The call that sets up the default data source, and each expression that it may take as its options. */
export interface Connection {
  readonly call: TS.CallExpression;
  /** Empty if the sources do not show them. */
  readonly options: TS.Node[];
}

/** Finds the application's default data source. Undefined if it has no data source at all. */
export function findConnection(project: Project): Connection | undefined {
  const all = project
    .application()
    .flatMap((file) => callsOf(file, /^TypeOrmModule\.forRoot(Async)?$/))
    .map((call) => ({ call, options: optionsOf(project, call) }));
  const unnamed = all.filter(({ call: { arguments: given } }) => {
    const name = given.length > 0 ? settingOf(project, given[0], 'name') : undefined;
    return !name || stringOf(name) === 'default';
  });
  if (all.length === 0 || unnamed.length === 1) return unnamed.at(0);
  throw new Error(
    `Cannot tell which data source is to hold the events: ${all.map(({ call }) => placeOf(call)).join(', ')}. ` +
      "Add ...annalsMigrations to its migrations, and add this to the root module's imports, with its name:\n" +
      "EventSourcingModule.forRootAsync({ inject: [getDataSourceToken('name')], useFactory: (dataSource: DataSource) => ({ dataSource }) })",
  );
}

function optionsOf(project: Project, call: TS.CallExpression): TS.Node[] {
  const [given] = call.arguments;
  if (!given) return [];
  if (!call.expression.getText().endsWith('Async')) return branches(given);

  // A factory that takes no options makes its data source from something else.
  const maker = settingOf(project, given, 'dataSourceFactory');
  if (maker && !(ts.isFunctionLike(maker) && maker.parameters.length > 0)) return [];
  const type = settingOf(project, given, 'useClass') ?? settingOf(project, given, 'useExisting');
  const factory =
    type && ts.isClassDeclaration(type)
      ? type.members.find((member) => isNamed(member, 'createTypeOrmOptions'))
      : settingOf(project, given, 'useFactory');
  return factory ? returnsOf(origin(project, factory)).flatMap(branches) : [];
}

function branches(expression: TS.Node): TS.Node[] {
  const inner = unwrap(expression);
  return ts.isConditionalExpression(inner)
    ? [inner.whenTrue, inner.whenFalse].flatMap(branches)
    : [expression];
}
