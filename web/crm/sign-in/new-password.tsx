import { Eye, EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Field } from '../../shared';

/** A field for choosing a password, which can be shown to check it for typing mistakes. */
export function NewPassword({ label, name }: { label: string; name: string }): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <Field label={label} name={name} hint="At least 8 characters.">
      {(control) => (
        <div className="password">
          <input
            {...control}
            type={isShown ? 'text' : 'password'}
            autoComplete="new-password"
            spellCheck={false}
            required
          />
          <Button
            variant="quiet"
            small
            icon={isShown ? EyeOff : Eye}
            aria-label="Show what is typed"
            aria-pressed={isShown}
            onClick={() => setShown(!isShown)}
          />
        </div>
      )}
    </Field>
  );
}
