const ADMIN = ['admin'];
const TEAM = [...ADMIN, 'staff'];
const SIGNED_IN = [...TEAM, 'client'];

/** `none` is a caller who is not signed in. */
export const CALLERS = [...SIGNED_IN, 'none'];

/** Who gets past the guard of each route. A route that is missing here fails the walk. */
export const ACCESS: Record<string, string[]> = {
  'GET /health': CALLERS,
  'GET /api/docs': CALLERS,
  'GET /api/docs/': CALLERS,
  'GET /api/docs/index.html': CALLERS,
  'GET /api/docs/LICENSE': CALLERS,
  'GET /api/docs/swagger-ui-init.js': CALLERS,
  'GET /api/docs/docs/swagger-ui-init.js': CALLERS,
  'GET /api/docs-json': CALLERS,

  'POST /api/sign-up': CALLERS,
  'POST /api/sessions': CALLERS,
  'GET /api/sessions': SIGNED_IN,
  'DELETE /api/sessions/:id': SIGNED_IN,
  'DELETE /api/sessions/current': SIGNED_IN,
  'GET /api/me': SIGNED_IN,
  'POST /api/me/password': SIGNED_IN,

  'GET /api/accounts': ADMIN,
  'POST /api/accounts': ADMIN,
  'GET /api/accounts/:id': ADMIN,
  'PATCH /api/accounts/:id': ADMIN,
  'DELETE /api/accounts/:id': ADMIN,
  'POST /api/accounts/:id/disable': ADMIN,
  'POST /api/accounts/:id/enable': ADMIN,
  'POST /api/accounts/:id/password': ADMIN,

  'GET /api/activity': SIGNED_IN,
  'GET /api/customers': SIGNED_IN,
  'GET /api/customers/export': SIGNED_IN,
  'GET /api/customers/:id': SIGNED_IN,
  'GET /api/customers/:id/events': SIGNED_IN,
  'GET /api/customers/:id/timeline': SIGNED_IN,
  'POST /api/customers': TEAM,
  'POST /api/customers/import': TEAM,
  'PATCH /api/customers/:id': TEAM,
  'DELETE /api/customers/:id': TEAM,
  'POST /api/customers/:id/promote': TEAM,
  'POST /api/customers/:id/restore': TEAM,
  'POST /api/customers/:id/erase': ADMIN,

  'GET /api/contacts': SIGNED_IN,
  'GET /api/contacts/:id': SIGNED_IN,
  'POST /api/contacts': TEAM,
  'PATCH /api/contacts/:id': TEAM,
  'DELETE /api/contacts/:id': TEAM,

  'GET /api/notes': TEAM,
  'GET /api/notes/:id': TEAM,
  'POST /api/notes': TEAM,
  'PATCH /api/notes/:id': TEAM,
  'DELETE /api/notes/:id': TEAM,

  'GET /api/pipelines': TEAM,
  'GET /api/pipelines/:id': TEAM,
  'GET /api/pipelines/:id/board': TEAM,
  'GET /api/pipelines/:id/report': TEAM,
  'POST /api/pipelines': TEAM,
  'PATCH /api/pipelines/:id': TEAM,
  'POST /api/pipelines/:id/stages': TEAM,
  'PATCH /api/pipelines/:id/stages/:stageId': TEAM,
  'DELETE /api/pipelines/:id/stages/:stageId': TEAM,

  'GET /api/deals': TEAM,
  'GET /api/deals/:id': TEAM,
  'POST /api/deals': TEAM,
  'PATCH /api/deals/:id': TEAM,
  'POST /api/deals/:id/move': TEAM,
  'POST /api/deals/:id/win': TEAM,
  'POST /api/deals/:id/lose': TEAM,
  'POST /api/deals/:id/reopen': TEAM,

  'GET /api/follow-ups': TEAM,
  'GET /api/follow-ups/:id': TEAM,
  'POST /api/follow-ups': TEAM,
  'PATCH /api/follow-ups/:id': TEAM,
  'POST /api/follow-ups/:id/complete': TEAM,
  'POST /api/follow-ups/:id/cancel': TEAM,
};
