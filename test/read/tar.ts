import { packTar } from 'modern-tar';

export async function tar(files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(([name, content]) => {
    const body = Buffer.from(content);
    const type = name.endsWith('/') ? ('directory' as const) : ('file' as const);
    return { header: { name, type, size: body.length, mtime: new Date(2024, 2, 12) }, body };
  });
  return Buffer.from(await packTar(entries));
}
