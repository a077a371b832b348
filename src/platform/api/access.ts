import { createParamDecorator, SetMetadata, type CustomDecorator } from '@nestjs/common';

/** Every role. */
export const ROLES = ['admin', 'staff', 'client'] as const;

/** What an account may do. A client sees only the customer that it is connected to. */
export type Role = (typeof ROLES)[number];

/** Who is signed in. The guard puts it on `request.user`. */
export interface Principal {
  readonly id: string;
  readonly role: Role;
  readonly clientId?: string;
}

/** The metadata that `@Public()` sets. */
export const PUBLIC_KEY = 'annals:public';
/** The metadata that `@Roles()` sets. */
export const ROLES_KEY = 'annals:roles';

/** Opens a route, or all of a controller's, to those who are not signed in. */
export function Public(): CustomDecorator {
  return SetMetadata(PUBLIC_KEY, true);
}

/** Limits a route, or all of a controller's, to these roles. Without it, any signed-in account may call. */
export function Roles(...roles: [Role, ...Role[]]): CustomDecorator {
  return SetMetadata(ROLES_KEY, roles);
}

/** Gives a route the `Principal` of its request. */
export const CurrentPrincipal = createParamDecorator(
  (_: unknown, context) => context.switchToHttp().getRequest<{ user?: Principal }>().user,
);
