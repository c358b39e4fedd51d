/** The page that is being read. `source` is an index into the request's sources. */
export interface Progress {
  source: number;
  page: number;
  pages: number;
}
