export interface Source {
  name: string;
  bytes: Uint8Array;
  /** The declared Content-Type, with its charset if it has one. It only breaks ties. */
  contentType?: string;
}
