import {
  Body,
  Controller,
  Delete,
  Get,
  HttpCode,
  Inject,
  NotFoundException,
  Param,
  Post,
  Req,
  Res,
  UseInterceptors,
} from '@nestjs/common';
import { validate as isUuid } from 'uuid';
import {
  CurrentPrincipal,
  invalidCursor,
  OpenApi,
  Paging,
  Public,
  valid,
  type PageRequest,
} from '../../platform/api/index.js';
import type { SignedIn } from '../http/access.guard.js';
import { assertSameOrigin } from '../http/cross-site.js';
import type { Reply, Request } from '../http/exchange.js';
import { idPipe } from '../http/id.pipe.js';
import { PrivateAnswers } from '../http/private-answers.interceptor.js';
import { clearTokenCookie, setTokenCookie } from '../http/token.js';
import { OPTIONS, type AuthenticationOptions } from '../options.js';
import { Credentials, SessionPage, TicketResource } from './session.bodies.js';
import { Sessions } from './sessions.js';
import { SignIn } from './sign-in.js';

/** Signing in and out, and one's own sessions. */
@OpenApi.Tags('sessions')
@Controller('api/sessions')
@UseInterceptors(PrivateAnswers)
export class SessionsController {
  constructor(
    private readonly signIn: SignIn,
    private readonly sessions: Sessions,
    @Inject(OPTIONS) private readonly options: AuthenticationOptions,
  ) {}

  @Post()
  @Public()
  @OpenApi.Operation({ security: [] })
  @OpenApi.CreatedResponse({ type: TicketResource })
  async start(
    @Body(valid(Credentials)) { login, password }: Credentials,
    @Req() request: Request,
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<TicketResource> {
    // Another site must not be able to sign a visitor in to an account of its own choice.
    assertSameOrigin(request, this.options.trustedOrigins);
    const device = { remoteIp: request.ip, userAgent: request.headers['user-agent'] };
    const ticket = await this.signIn.with(login, password, device);
    setTokenCookie(reply, ticket, this.options.secureCookies ?? request.protocol === 'https');
    return ticket;
  }

  @Get()
  @OpenApi.OkResponse({ type: SessionPage })
  async list(@CurrentPrincipal() me: SignedIn, @Paging() page: PageRequest): Promise<SessionPage> {
    if (page.cursor !== undefined && !isUuid(page.cursor)) throw invalidCursor();
    const { items, next } = await this.sessions.list(me.id, page);
    return { items: items.map((session) => ({ ...session, current: session.id === me.sessionId })), next };
  }

  @Delete('current')
  @HttpCode(204)
  async endCurrent(
    @CurrentPrincipal() me: SignedIn,
    @Res({ passthrough: true }) reply: Reply,
  ): Promise<void> {
    await this.sessions.end(me.id, me.sessionId);
    clearTokenCookie(reply);
  }

  @Delete(':id')
  @HttpCode(204)
  async end(@CurrentPrincipal() me: SignedIn, @Param('id', idPipe) sessionId: string): Promise<void> {
    if (await this.sessions.end(me.id, sessionId)) return;
    throw new NotFoundException({ code: 'not-found', message: 'You have no session with this id.' });
  }
}
