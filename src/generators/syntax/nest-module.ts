import type { Draft } from '../project/draft.js';
import { ts } from './compiler.js';
import { append, replace } from './edits.js';
import { classesWith, isNamed, placeOf, unwrap, valueOf } from './nodes.js';

/** A class with `@Module`, by its file and name. */
export interface NestModule {
  readonly path: string;
  readonly name: string;
}

/** Lists an entry among a module's imports or providers. */
export function register(
  draft: Draft,
  module: NestModule,
  key: 'imports' | 'providers',
  entry: string,
): void {
  const { call } = classesWith(draft.parse(module.path), 'Module').find(({ name }) => name === module.name)!;
  const metadata = call.arguments.length > 0 ? unwrap(call.arguments[0]) : call;
  const unreadable = new Error(
    `Cannot add ${entry} to the ${key} of ${module.name} (${placeOf(call)}), which are made elsewhere. ` +
      `Give @Module() a list of its own, as in { ...others, ${key}: [...others.${key}] }, and run this again.`,
  );
  if (!ts.isObjectLiteralExpression(metadata)) throw unreadable;

  // A later spread could replace the list, and a new list could replace that of an earlier one.
  const property = metadata.properties.findLast((each) => isNamed(each, key) || ts.isSpreadAssignment(each));
  if (!property) return append(draft, metadata, `${key}: [${entry}]`);
  if (ts.isSpreadAssignment(property)) throw unreadable;
  const list = valueOf(property);
  if (!ts.isArrayLiteralExpression(list))
    return replace(draft, property, `${key}: [...${list.getText()}, ${entry}]`);
  if (!list.elements.some((element) => element.getText() === entry)) append(draft, list, entry);
}
