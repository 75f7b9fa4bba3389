// What the workers here use of @cloudflare/workers-types, whose globals would
// clash with those of Node.
export interface Env {
  SETTINGS: { fetch(url: string): Promise<Response> };
}

export interface Context {
  waitUntil(promise: Promise<unknown>): void;
}
