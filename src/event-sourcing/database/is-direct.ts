import type { ClientBase } from 'pg';

/** Whether the client has a server session to itself. A pooler makes up the process id that it greets with. */
export async function isDirect(client: ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return Number(rows[0].pid) === (client as { processID?: number }).processID;
}
