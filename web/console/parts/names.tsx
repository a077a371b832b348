import type { CSSProperties, ReactNode } from 'react';
import { Link } from 'react-router';
import type { EventView, JsonObject } from '../api/types';
import { short } from '../format/ids';
import { paths } from '../shell/paths';
import { Copy } from './copy';

/** A dotted name, with its namespace faint. */
export function Name({ children: name }: { children: string }): ReactNode {
  const at = name.lastIndexOf('.') + 1;
  return (
    <span className="name" title={name}>
      <span className="muted">{name.slice(0, at)}</span>
      {name.slice(at)}
    </span>
  );
}

/** A colour that a stream type has everywhere. */
export function Dot({ of }: { of: string }): ReactNode {
  const hue = [...of].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 359, 0);
  return <i className="dot" style={{ '--hue': hue } as CSSProperties} />;
}

/** A link to a stream. */
export function StreamLink({ streamId, streamType }: Pick<EventView, 'streamId' | 'streamType'>): ReactNode {
  return (
    <Link className="plain" to={paths.stream(streamId)} title={`${streamType} ${streamId}`}>
      <Dot of={streamType} />
      {streamType.split('.').at(-1)} <code className="muted">{short(streamId)}</code>
    </Link>
  );
}

/** Who did something, as a link to all that they did. */
export function User({ of: { userId }, to }: { of: JsonObject; to?: (userId: string) => string }): ReactNode {
  if (typeof userId !== 'string') return <span className="muted">no user</span>;
  return (
    <Link className="plain" to={to?.(userId) ?? paths.events({ userId })} title={userId}>
      <code>{short(userId)}</code>
    </Link>
  );
}

/** A whole id, which can be copied. */
export function Id({ what, id, to }: { what: string; id: string; to?: string }): ReactNode {
  return (
    <span className="id">
      <code className="clipped" title={id}>
        {to ? <Link to={to}>{id}</Link> : id}
      </code>
      <Copy what={what} text={() => id} />
    </span>
  );
}

/** The facts that tell who sent something, and as part of what. */
export function originOf({ userId, correlationId }: JsonObject): Record<string, ReactNode> {
  return {
    User: typeof userId === 'string' && <Id what="the user id" id={userId} to={paths.events({ userId })} />,
    Correlation: typeof correlationId === 'string' && (
      <Id what="the correlation id" id={correlationId} to={paths.events({ correlationId })} />
    ),
  };
}
