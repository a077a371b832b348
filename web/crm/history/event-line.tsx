import {
  AlarmClock,
  Archive,
  Building2,
  CalendarCheck,
  CircleX,
  Eraser,
  Handshake,
  Star,
  StickyNote,
  Trophy,
  User,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../../shared';

// The first that matches an event's type decides.
const MARKS: [type: RegExp, icon: LucideIcon, tone: Tone][] = [
  [/Won$/, Trophy, 'success'],
  [/Lost$/, CircleX, 'danger'],
  [/Overdue/, AlarmClock, 'warning'],
  [/Vip/, Star, 'warning'],
  [/Erased$/, Eraser, 'danger'],
  [/Archived$/, Archive, 'neutral'],
  [/FollowUp/, CalendarCheck, 'neutral'],
  [/Deal/, Handshake, 'info'],
  [/Contact/, User, 'neutral'],
  [/Note/, StickyNote, 'neutral'],
];

/** One event in a list of them, marked by its kind. */
export function EventLine({
  type,
  faded,
  children,
}: {
  type: string;
  faded?: boolean;
  children: ReactNode;
}): ReactNode {
  const [, Icon, tone] = MARKS.find(([pattern]) => pattern.test(type)) ?? [type, Building2, 'accent'];
  return (
    <li className={`tone-${tone}`} data-faded={faded}>
      <Icon aria-hidden />
      <div className="grow">{children}</div>
    </li>
  );
}
