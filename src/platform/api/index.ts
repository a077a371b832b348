export { CurrentPrincipal, Public, PUBLIC_KEY, Roles, ROLES, ROLES_KEY } from './access.js';
export type { Principal, Role } from './access.js';
export { fromCursor, invalidCursor, toCursor, type Place } from './cursor.js';
/** @internal Its types are those of `@nestjs/swagger`, which a host may lack. */
export { describeForOpenApi, OpenApi } from './open-api-decorators.js';
export { Paging, type PageRequest } from './paging.js';
export { valid } from './valid.pipe.js';
export { VersionTagInterceptor } from './version-tag.interceptor.js';
export { Write } from './write.js';
