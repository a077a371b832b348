// Decorators are called by hand, so that a process starts from dist without a compiler.
import { Inject } from '@nestjs/common';

export function decorate(type, members) {
  for (const [member, decorators] of Object.entries(members))
    for (const decorator of [decorators].flat()) decorator(type.prototype, member);
}

export function inject(type, dependency) {
  Inject(dependency)(type, undefined, 0);
}
