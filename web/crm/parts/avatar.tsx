import type { ReactNode } from 'react';

/** A name's initials, in a colour that is always the same for that name. */
export function Avatar({ name }: { name: string | null }): ReactNode {
  const initials = (name?.match(/(?<![\p{L}\p{M}\p{N}'’])[\p{L}\p{N}]/gu) ?? ['?']).slice(0, 2).join('');
  const hue = [...(name ?? '')].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 360, 0);
  return (
    <span
      className="avatar"
      aria-hidden
      data-initials={initials.toUpperCase()}
      style={{ '--hue': hue } as object}
    />
  );
}
