// What a caller and its worker say to each other.

export interface Request {
  name: string;
  args: unknown[];
  /** How many other threads the pool could lend when the call started. */
  idleCores?: number;
}

/** A worker has the pool pass this on to its helper of that number, which does not reply. */
export interface HelpRequest {
  help: unknown;
  index: number;
}

/** An error as plain data, since a copy of an `Error` loses its name and its fields. */
export interface Failure {
  name: string;
  message: string;
  option?: string;
}

/** Any amount of news and of requests for help, and then an answer or a failure. */
export type Reply<News = unknown> = { news: News } | HelpRequest | { answer: unknown } | { failure: Failure };
