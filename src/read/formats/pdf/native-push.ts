// Must be imported before pdf.js is.

const { push } = Array.prototype;

/**
 * Over a corner of the standard that nothing here meets, pdf.js replaces `push` on Node 20, for the whole process,
 * with a script that is many times slower. It does so when it is imported, and again when it opens its first file.
 */
export function restoreNativePush(): void {
  if (Array.prototype.push !== push) Array.prototype.push = push;
}
