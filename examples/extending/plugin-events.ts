import type { Type } from '@nestjs/common';
import { EventNames } from 'nestjs-annals';

// #region names
export class PluginEvents extends EventNames {
  private readonly types = new Map<string, Type<object>>();

  register(type: Type<object>): void {
    this.types.set(`plugin.${type.name}`, type);
  }

  nameOf(type: Type<object>): string | undefined {
    return [...this.types].find(([, known]) => known === type)?.[0];
  }

  typeOf(name: string): Type<object> | undefined {
    return this.types.get(name);
  }
}
// #endregion
