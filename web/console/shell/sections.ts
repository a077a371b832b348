import { AlarmClock, History, Layers, List, Radio, Send, Table2 } from 'lucide-react';

/** The main screens. `g` and then `key` goes to one, and `within` matches the paths that belong to it. */
export const SECTIONS = [
  { name: 'Events', to: '/events', key: 'e', icon: List, within: /^\/events/ },
  { name: 'Streams', to: '/streams', key: 's', icon: Layers, within: /^\/(stream|aggregate)/ },
  { name: 'Commands', to: '/commands', key: 'c', icon: Send, within: /^\/commands/ },
  { name: 'Projections', to: '/projections', key: 'p', icon: Table2, within: /^\/projections/ },
  { name: 'Subscriptions', to: '/subscriptions', key: 'u', icon: Radio, within: /^\/subscriptions/ },
  { name: 'Scheduled', to: '/scheduled', key: 'd', icon: AlarmClock, within: /^\/scheduled/ },
  { name: 'Audit', to: '/audit', key: 'a', icon: History, within: /^\/audit/ },
];
