// `fetch` as a Job, with tagged errors. This file needs no other: copy it.
import {
  Backoff,
  type DecodeError,
  Err,
  Job,
  Ok,
  Option,
  type Result,
  type RetryOptions,
  TaggedError,
  Task,
  type TimeoutError,
} from "@turnout/core";
import { parseInteger, parseJson } from "@turnout/core/safe";

/** No whole answer came: the connection was refused, reset or cut short. */
export class NetworkError extends TaggedError<{ url: string }> {
  override readonly name = "NetworkError";
}

/** The status is not 2xx. `retryAfter` is in milliseconds. */
export class StatusError extends TaggedError<
  { url: string; status: number; retryAfter: number | undefined }
> {
  override readonly name = "StatusError";
}

/** The Job brings the signal. To cancel, use `run({ signal })`. */
export type Init = Omit<RequestInit, "signal">;

const exchange = Task.fn(function* (request: Request, signal: AbortSignal) {
  const { url } = request;
  const toNetworkError = (cause: unknown) =>
    new NetworkError({ url, cause, message: "The connection failed" });

  const response = yield* Task
    .fromPromise(fetch(request, { signal }), toNetworkError);
  if (response.ok) {
    // Read here, under the same signal, so a timeout also ends a stalled body.
    return Task.fromPromise(response.arrayBuffer(), toNetworkError)
      .map((body) => new Uint8Array(body));
  }

  // An unread body holds on to its connection. A broken one is free already.
  yield* Task.fromFallible(() => response.body?.cancel()).orElse(() => Ok());
  const { status, headers } = response;
  const retryAfter = retryAfterIn(headers).toUndefined();
  const message = `The server answered ${status}`;
  return Err(new StatusError({ url, status, retryAfter, message }));
});

/** Gets the whole body. A malformed URL or header is a bug, and throws. */
export const fetchBytes = (url: string | URL, init?: Init) =>
  Job.from(({ signal }) => exchange(new Request(url, init), signal));

/** Gets the body as UTF-8 text. */
export const fetchText = (url: string | URL, init?: Init) =>
  fetchBytes(url, init).map((bytes) => new TextDecoder().decode(bytes));

/** Gets the body as JSON, and gives what `decode` makes of it. */
export const fetchJson = <T>(
  url: string | URL,
  decode: (data: unknown) => Result<T, DecodeError>,
  init?: Init,
) => fetchText(url, init).andThen(parseJson).andThen(decode);

/** Reads Retry-After, which is in seconds or a date on the server's clock. */
export function retryAfterIn(headers: Headers) {
  const value = headers.get("retry-after") ?? "";
  const now = parseDate(headers.get("date") ?? "").unwrapOrElse(Date.now);
  return parseInteger(value)
    .filter((seconds) => seconds >= 0)
    .map((seconds) => seconds * 1000)
    .orElse(() => parseDate(value).map((time) => Math.max(0, time - now)));
}

// `Date.parse` alone would take "1.5" for a date, and a zoneless one as local.
const parseDate = (text: string) =>
  Option(text)
    .filter(() => /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun).* \d\d:\d\d:\d\d /.test(text))
    .map(() => Date.parse(text.endsWith("GMT") ? text : `${text} GMT`))
    .filter(Number.isFinite);

export type HttpError = NetworkError | StatusError | DecodeError | TimeoutError;

const TRANSIENT = [408, 429, 500, 502, 503, 504];
const LONGEST_WAIT = 60_000;
const BACKOFF = Backoff.exponential({
  base: 200,
  max: LONGEST_WAIT,
  jitter: 0.5,
});

const waitAskedBy = (error: HttpError) =>
  error.name === "StatusError" ? error.retryAfter ?? 0 : 0;

/**
 * Options for `retry`, for a request that is safe to repeat. They wait as long
 * as the server asks, else back off with jitter, and give up on a long wait.
 */
export const politely = {
  maxAttempts: 4,
  when: (error) =>
    error.name === "StatusError"
      ? TRANSIENT.includes(error.status) && waitAskedBy(error) <= LONGEST_WAIT
      : error.name !== "DecodeError",
  delay: (error) => waitAskedBy(error) || BACKOFF,
} satisfies RetryOptions<HttpError>;
