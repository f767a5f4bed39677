import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, readBytes, statOf, unlessAbsent } from '../engine/files.js';
import { MANIFEST, writtenTo } from '../site/build/manifest.js';
import { NOT_FOUND, outputOf } from '../site/routes.js';
import type { SiteInfo } from '../site/site.js';
import { decodePath, encodePath } from '../site/urls.js';
import type { Handler } from './listen.js';
import { notFoundPage } from './notice.js';
import { htmlReply, redirectTo, sendReply } from './reply.js';
import { sendFile } from './send-file.js';

/** Serves what a build wrote, as a static host would. */
export function previewHandler({ root, dest }: SiteInfo): Handler {
  const start = decodePath(root);
  return (response, { path, query }) => {
    const decoded = decodePath(path);
    if (`${decoded}/`.startsWith(start)) {
      const inner = decoded.slice(start.length);
      const file = decoded.startsWith(start) ? fileIn(dest, outputOf(inner)) : undefined;
      if (file) return sendFile(response, file, console.error);
      if (!decoded.endsWith('/') && fileIn(dest, outputOf(inner && `${inner}/`)))
        return sendReply(response, redirectTo(`${encodePath(decoded)}/${query}`));
    } else if (path === '/') return sendReply(response, redirectTo(root + query));
    const own = fileIn(dest, NOT_FOUND);
    sendReply(response, htmlReply(404, (own && readBytes(own)?.toString()) ?? notFoundPage(path)));
  };
}

/** Only a plain path names a file, and only if no link leads it out of `dest`. */
function fileIn(dest: string, path: string): string | undefined {
  if (path.toLowerCase() === MANIFEST || path.split(/[/\\]/).some((part) => /^\.{0,2}$/.test(part))) return undefined;
  // Such as the `.git` that a build has kept.
  if (path.startsWith('.') && !writtenTo(dest).has(path.normalize())) return undefined;
  const file = join(dest, path);
  const isOwn = unlessAbsent(file, () => isInside(realpathSync.native(dest), realpathSync.native(file)));
  return isOwn && statOf(file)?.isFile() ? file : undefined;
}
