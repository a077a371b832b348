/** A request that was refused, or that got no answer (status 0). Its message is fit to show. */
export class RequestError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly errors: Record<string, string[]> = {},
  ) {
    super(message);
  }
}

/** What a request may carry. */
export interface RequestOptions {
  /** Empty values are left out. */
  query?: Record<string, string | number | boolean | null | undefined>;
  /** A file is sent as it is, anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Calls an API that answers JSON. A path without a leading slash is relative to the page's `<base>`. */
export async function request<T>(
  method: string,
  path: string,
  { query = {}, body, headers, signal }: RequestOptions = {},
): Promise<T> {
  const url = new URL(path, document.baseURI);
  for (const [name, value] of Object.entries(query)) {
    if (value != null && value !== '') url.searchParams.set(name, String(value));
  }
  const isJson = body !== undefined && !(body instanceof Blob);
  let response: Response;
  let text: string;
  try {
    response = await fetch(url, {
      method,
      signal,
      // An ETag is a record's version, and says nothing of the names that are joined to it.
      cache: 'no-store',
      headers: {
        accept: 'application/json',
        ...(isJson && { 'content-type': 'application/json' }),
        ...headers,
      },
      body: isJson ? JSON.stringify(body) : (body as Blob | undefined),
    });
    text = await response.text();
  } catch (error) {
    if (signal?.aborted) throw error;
    throw new RequestError(
      0,
      'unreachable',
      'The server cannot be reached. Check your connection and try again.',
    );
  }
  if (!response.ok) throw refusal(response.status, text);
  return (text ? JSON.parse(text) : undefined) as T;
}

function refusal(status: number, text: string): RequestError {
  const fallback = `The server could not do this (error ${status}). Try again shortly.`;
  try {
    const { code = 'unknown', detail, message, errors } = JSON.parse(text);
    return new RequestError(status, code, detail ?? message ?? fallback, errors);
  } catch {
    // A proxy's own error page.
    return new RequestError(status, 'unknown', fallback);
  }
}
