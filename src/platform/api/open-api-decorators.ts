import type * as Swagger from '@nestjs/swagger';

type Name = Extract<keyof typeof Swagger, `Api${string}`>;
type Decorator = (...target: unknown[]) => void;

let swagger: typeof Swagger | undefined;
const waiting: ((loaded: typeof Swagger) => void)[] = [];

/**
 * `@nestjs/swagger` is optional, and cannot be awaited at the top level of a module that CommonJS hosts require.
 * Its decorators only write metadata, so these stand-ins apply them once `describeForOpenApi` has loaded it.
 */
function deferred<N extends Name>(name: N): (typeof Swagger)[N] {
  const factory =
    (...options: unknown[]): Decorator =>
    (...target) => {
      const apply = (loaded: typeof Swagger): void =>
        (loaded[name] as (...options: unknown[]) => Decorator)(...options)(...target);
      if (swagger) apply(swagger);
      else waiting.push(apply);
    };
  return factory as (typeof Swagger)[N];
}

/** The decorators of `@nestjs/swagger`, for code that hosts load. Without that package they do nothing. */
export const OpenApi = {
  CreatedResponse: deferred('ApiCreatedResponse'),
  Header: deferred('ApiHeader'),
  OkResponse: deferred('ApiOkResponse'),
  Operation: deferred('ApiOperation'),
  Property: deferred('ApiProperty'),
  PropertyOptional: deferred('ApiPropertyOptional'),
  Query: deferred('ApiQuery'),
  Tags: deferred('ApiTags'),
  TooManyRequestsResponse: deferred('ApiTooManyRequestsResponse'),
};

/** Applies the `OpenApi` decorators, if `@nestjs/swagger` is installed. It must end before a document is made. */
export async function describeForOpenApi(): Promise<void> {
  swagger ??= await import('@nestjs/swagger').catch((error: NodeJS.ErrnoException) => {
    if (/^(Cannot find|Could not resolve) .*?['"]@nestjs\/swagger['"]/.test(error.message)) return undefined;
    throw error;
  });
  if (swagger) for (const apply of waiting.splice(0)) apply(swagger);
}
