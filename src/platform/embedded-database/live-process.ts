import { existsSync, readFileSync } from 'node:fs';

/**
 * Whether a process is alive. Where there is a /proc, its command line must also hold the mark, which
 * tells it from a zombie and from a stranger that was given the same id after a reboot.
 */
export function isAlive(pid: number, mark = ''): boolean {
  if (!Number.isInteger(pid) || pid <= 0) return false;
  try {
    if (!existsSync('/proc/self/cmdline')) return process.kill(pid, 0);
    const commandLine = readFileSync(`/proc/${pid}/cmdline`, 'utf8');
    return commandLine !== '' && commandLine.includes(mark);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
