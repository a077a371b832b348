/** A parameter decorator that also applies method decorators, so that OpenAPI shows what it reads. */
export function documented(parameter: ParameterDecorator, ...docs: MethodDecorator[]): ParameterDecorator {
  return (target, key, index) => {
    parameter(target, key, index);
    const descriptor = Object.getOwnPropertyDescriptor(target, key as string) as PropertyDescriptor;
    for (const doc of docs) doc(target, key as string, descriptor);
  };
}
