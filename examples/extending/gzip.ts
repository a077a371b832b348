import { gunzipSync, gzipSync } from 'node:zlib';
import type { SerializerStep } from 'nestjs-annals';

// #region step
export const gzip: SerializerStep = {
  name: 'gzip',
  encode(data) {
    const text = JSON.stringify(data);
    return text.length < 10_000 ? undefined : { gzip: gzipSync(text).toString('base64') };
  },
  decode: ({ gzip }) => JSON.parse(gunzipSync(Buffer.from(gzip as string, 'base64')).toString()),
};
// #endregion
