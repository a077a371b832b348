import { Copy as CopyIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, toast } from '../../shared';

/** A button that copies text, which is made only when it is pressed. */
export function Copy({ what, text }: { what: string; text: () => string }): ReactNode {
  async function copy(): Promise<void> {
    try {
      await write(text());
      toast(`Copied ${what}.`);
    } catch {
      toast('The browser did not let this be copied.', 'danger');
    }
  }
  return (
    <Button variant="quiet" small icon={CopyIcon} aria-label={`Copy ${what}`} onClick={() => void copy()} />
  );
}

async function write(text: string): Promise<void> {
  if (isSecureContext) return navigator.clipboard.writeText(text);

  // Over plain HTTP, as on many an internal host, only a copy event reaches the clipboard.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!copied) throw new Error('The browser refused to copy.');
}
