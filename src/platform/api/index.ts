export { CurrentPrincipal, Public, PUBLIC_KEY, Roles, ROLES, ROLES_KEY } from './access.js';
export type { Principal, Role } from './access.js';
export { invalidCursor, Paging, type PageRequest } from './paging.js';
export { VersionTagInterceptor } from './version-tag.interceptor.js';
export { Write } from './write.js';
